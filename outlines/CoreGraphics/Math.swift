func acos(_ x: CGFloat) -> CGFloat
func cos(_ x: CGFloat) -> CGFloat
func sin(_ x: CGFloat) -> CGFloat
func asin(_ x: CGFloat) -> CGFloat
func atan(_ x: CGFloat) -> CGFloat
func tan(_ x: CGFloat) -> CGFloat
func acosh(_ x: CGFloat) -> CGFloat
func asinh(_ x: CGFloat) -> CGFloat
func atanh(_ x: CGFloat) -> CGFloat
func cosh(_ x: CGFloat) -> CGFloat
func sinh(_ x: CGFloat) -> CGFloat
func tanh(_ x: CGFloat) -> CGFloat
func exp(_ x: CGFloat) -> CGFloat
func exp2(_ x: CGFloat) -> CGFloat
func expm1(_ x: CGFloat) -> CGFloat
func log(_ x: CGFloat) -> CGFloat
func log10(_ x: CGFloat) -> CGFloat
func log2(_ x: CGFloat) -> CGFloat
func log1p(_ x: CGFloat) -> CGFloat
func logb(_ x: CGFloat) -> CGFloat
func cbrt(_ x: CGFloat) -> CGFloat
func erf(_ x: CGFloat) -> CGFloat
func erfc(_ x: CGFloat) -> CGFloat
func tgamma(_ x: CGFloat) -> CGFloat
func nearbyint(_ x: CGFloat) -> CGFloat
func rint(_ x: CGFloat) -> CGFloat
func j0(_ x: CGFloat) -> CGFloat
func j1(_ x: CGFloat) -> CGFloat
func y0(_ x: CGFloat) -> CGFloat
func y1(_ x: CGFloat) -> CGFloat
func atan2(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func hypot(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func pow(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func copysign(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func nextafter(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func fdim(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func fmax(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func fmin(_ lhs: CGFloat, _ rhs: CGFloat) -> CGFloat
func lgamma(_ x: CGFloat) -> (CGFloat, Int)
func remquo(_ x: CGFloat, _ y: CGFloat) -> (CGFloat, Int)
func ldexp(_ x: CGFloat, _ n: Int) -> CGFloat
func nan(_ tag: String) -> CGFloat
