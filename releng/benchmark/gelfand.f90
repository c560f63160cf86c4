! The peer of explore, for AUTO-07p: u'' + l1 exp(u / (1 + l2 u)) = 0 on (0, 1), with u = 0 at
! both ends. The parameters are l1, l2 and, as a measure, max u.

subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(ndim), par(*)
  double precision, intent(out) :: f(ndim)
  double precision, intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  f = [u(2), -par(1) * exp(u(1) / (1 + par(2) * u(1)))]
end subroutine

subroutine stpnt(ndim, u, par, x)
  integer, intent(in) :: ndim
  double precision, intent(inout) :: u(ndim), par(*)
  double precision, intent(in) :: x
  u = 0
  par(1:3) = 0
end subroutine

subroutine bcnd(ndim, par, icp, nbc, left, right, fb, ijac, dbc)
  integer, intent(in) :: ndim, icp(*), nbc, ijac
  double precision, intent(in) :: par(*), left(ndim), right(ndim)
  double precision, intent(out) :: fb(nbc)
  double precision, intent(inout) :: dbc(nbc, *)
  fb = [left(1), right(1)]
end subroutine

subroutine pvls(ndim, u, par)
  integer, intent(in) :: ndim
  double precision, intent(in) :: u(ndim)
  double precision, intent(inout) :: par(*)
  double precision, external :: getp
  par(3) = getp('MAX', 1, u)
end subroutine

subroutine icnd
end subroutine

subroutine fopt
end subroutine
