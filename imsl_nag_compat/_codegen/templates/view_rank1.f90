  subroutine set_$name(v, a)
    type(array_view), intent(out) :: v
    $element, target, intent(in) :: a(:)
    v%data = c_null_ptr
    v%rows = size(a, 1, c_int64_t)
    v%columns = 1
    v%row_step = $size
    v%column_step = 0
    v%type = $code
    v%rank = 1
    if (v%rows > 0) v%data = c_loc(a(1))
    if (v%rows > 1) v%row_step = distance(v%data, c_loc(a(2)))
  end subroutine
