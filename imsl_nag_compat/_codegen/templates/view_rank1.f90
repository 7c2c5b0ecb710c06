  subroutine set_$name(v, a)
    type(array_view), intent(out) :: v
    $element, target, intent(in) :: a(:)
    call set_bare_view(v, c_null_ptr, $code, $size)
    v%rows = size(a, 1, c_int64_t)
    if (v%rows > 0) v%data = c_loc(a(1))
    if (v%rows > 1) v%row_step = distance(v%data, c_loc(a(2)))
  end subroutine
