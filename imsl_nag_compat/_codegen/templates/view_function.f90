  function $name(a) result(v)
    $element, target, intent(in) :: a($extents)
    type(array_view) :: v
    call set_$name(v, a)
  end function
