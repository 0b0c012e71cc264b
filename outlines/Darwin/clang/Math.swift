func acos(_ x: Double) -> Double
func acosf(_ x: Float) -> Float
func asin(_ x: Double) -> Double
func asinf(_ x: Float) -> Float
func atan(_ x: Double) -> Double
func atanf(_ x: Float) -> Float
func cos(_ x: Double) -> Double
func cosf(_ x: Float) -> Float
func sin(_ x: Double) -> Double
func sinf(_ x: Float) -> Float
func tan(_ x: Double) -> Double
func tanf(_ x: Float) -> Float
func acosh(_ x: Double) -> Double
func acoshf(_ x: Float) -> Float
func asinh(_ x: Double) -> Double
func asinhf(_ x: Float) -> Float
func atanh(_ x: Double) -> Double
func atanhf(_ x: Float) -> Float
func cosh(_ x: Double) -> Double
func coshf(_ x: Float) -> Float
func sinh(_ x: Double) -> Double
func sinhf(_ x: Float) -> Float
func tanh(_ x: Double) -> Double
func tanhf(_ x: Float) -> Float
func exp(_ x: Double) -> Double
func expf(_ x: Float) -> Float
func exp2(_ x: Double) -> Double
func exp2f(_ x: Float) -> Float
func expm1(_ x: Double) -> Double
func expm1f(_ x: Float) -> Float
func log(_ x: Double) -> Double
func logf(_ x: Float) -> Float
func log10(_ x: Double) -> Double
func log10f(_ x: Float) -> Float
func log2(_ x: Double) -> Double
func log2f(_ x: Float) -> Float
func log1p(_ x: Double) -> Double
func log1pf(_ x: Float) -> Float
func logb(_ x: Double) -> Double
func logbf(_ x: Float) -> Float
func fabs(_ x: Double) -> Double
func fabsf(_ x: Float) -> Float
func cbrt(_ x: Double) -> Double
func cbrtf(_ x: Float) -> Float
func sqrt(_ x: Double) -> Double
func sqrtf(_ x: Float) -> Float
func erf(_ x: Double) -> Double
func erff(_ x: Float) -> Float
func erfc(_ x: Double) -> Double
func erfcf(_ x: Float) -> Float
func tgamma(_ x: Double) -> Double
func tgammaf(_ x: Float) -> Float
func ceil(_ x: Double) -> Double
func ceilf(_ x: Float) -> Float
func floor(_ x: Double) -> Double
func floorf(_ x: Float) -> Float
func nearbyint(_ x: Double) -> Double
func nearbyintf(_ x: Float) -> Float
func rint(_ x: Double) -> Double
func rintf(_ x: Float) -> Float
func round(_ x: Double) -> Double
func roundf(_ x: Float) -> Float
func trunc(_ x: Double) -> Double
func truncf(_ x: Float) -> Float
func atan2(_ x: Double, _ y: Double) -> Double
func atan2f(_ x: Float, _ y: Float) -> Float
func hypot(_ x: Double, _ y: Double) -> Double
func hypotf(_ x: Float, _ y: Float) -> Float
func pow(_ x: Double, _ y: Double) -> Double
func powf(_ x: Float, _ y: Float) -> Float
func fmod(_ x: Double, _ y: Double) -> Double
func fmodf(_ x: Float, _ y: Float) -> Float
func remainder(_ x: Double, _ y: Double) -> Double
func remainderf(_ x: Float, _ y: Float) -> Float
func copysign(_ x: Double, _ y: Double) -> Double
func copysignf(_ x: Float, _ y: Float) -> Float
func nextafter(_ x: Double, _ y: Double) -> Double
func nextafterf(_ x: Float, _ y: Float) -> Float
func fdim(_ x: Double, _ y: Double) -> Double
func fdimf(_ x: Float, _ y: Float) -> Float
func fmax(_ x: Double, _ y: Double) -> Double
func fmaxf(_ x: Float, _ y: Float) -> Float
func fmin(_ x: Double, _ y: Double) -> Double
func fminf(_ x: Float, _ y: Float) -> Float
func lround(_ x: Double) -> Int
func lroundf(_ x: Float) -> Int
func lrint(_ x: Double) -> Int
func lrintf(_ x: Float) -> Int
func llround(_ x: Double) -> Int64
func llrint(_ x: Double) -> Int64
func modf(_ x: Double, _ integral: UnsafeMutablePointer<Double>!) -> Double
func ldexp(_ x: Double, _ n: Int32) -> Double
@_cMacro let M_E, M_LOG2E, M_LOG10E, M_LN2, M_LN10, M_1_PI, M_2_PI, M_2_SQRTPI: Double
@_cMacro let MAXFLOAT, HUGE: Float
