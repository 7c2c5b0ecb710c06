! Describes an array or a section to the library, without copying it. See array.h.
module imsl_nag_compat_views
  use, intrinsic :: iso_c_binding
  use imsl_nag_compat_kinds
  implicit none
  private :: distance
$enumerators
  integer, parameter :: ARRAY_INTEGER = merge(ARRAY_INT64, ARRAY_INT32, integer_kind == c_int64_t)
  integer, parameter :: integer_bytes = storage_size(0_integer_kind) / 8
  integer, parameter :: size_flag = merge(CALL_WIDE, 0, integer_kind == c_int64_t)
  type, bind(c) :: array_view
$components
  end type
  interface view
    module procedure $names
  end interface
  ! Copying a function's result costs more than a draw, so the routines use these.
  interface set_view
    module procedure $setters
  end interface
contains
  function distance(from, to)
    type(c_ptr), intent(in) :: from, to
    integer(c_int64_t) :: distance
    distance = transfer(to, 0_c_intptr_t) - transfer(from, 0_c_intptr_t)
  end function

  subroutine set_bare_view(v, first, element_type, element_size)
    type(array_view), intent(out) :: v
    type(c_ptr), value :: first
    integer, value :: element_type, element_size
    v%data = first
    v%rows = huge(0_c_int64_t)
    v%columns = 1
    v%row_step = element_size
    v%column_step = 0
    v%type = element_type
    v%rank = 1
  end subroutine

  subroutine set_shaped_view(v, first, element_type, element_size, extents)
    type(array_view), intent(out) :: v
    type(c_ptr), value :: first
    integer, value :: element_type, element_size
    integer(c_int64_t), intent(in) :: extents(:)
    call set_bare_view(v, first, element_type, element_size)
    v%rows = product(extents)
    if (size(extents) /= 2) return
    v%rows = extents(1)
    v%columns = extents(2)
    v%column_step = v%rows * v%row_step
    v%rank = 2
  end subroutine

  function no_view(array_rank) result(v)
    integer, intent(in) :: array_rank
    type(array_view) :: v
    call set_bare_view(v, c_null_ptr, ARRAY_DOUBLE, 8)
    v%rows = 0
    v%rank = array_rank
  end function

  function text_view(first, length, count) result(v)
    type(c_ptr), intent(in) :: first
    integer, intent(in) :: length
    integer(c_int64_t), intent(in) :: count
    type(array_view) :: v
    v = array_view(data=first, rows=count, columns=length, row_step=length, column_step=1, &
                   type=ARRAY_TEXT, rank=1)
  end function

$functions
end module
