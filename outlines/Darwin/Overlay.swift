var noErr: OSStatus { get }

struct DarwinBoolean: ExpressibleByBooleanLiteral, Equatable, CustomStringConvertible {
  init(_ value: Bool)
  init(booleanLiteral value: Bool)
  var boolValue: Bool { get }
}

func acos(_ x: Float) -> Float
func asin(_ x: Float) -> Float
func atan(_ x: Float) -> Float
func tan(_ x: Float) -> Float
func acosh(_ x: Float) -> Float
func asinh(_ x: Float) -> Float
func atanh(_ x: Float) -> Float
func cosh(_ x: Float) -> Float
func sinh(_ x: Float) -> Float
func tanh(_ x: Float) -> Float
func expm1(_ x: Float) -> Float
func log1p(_ x: Float) -> Float
func logb(_ x: Float) -> Float
func cbrt(_ x: Float) -> Float
func erf(_ x: Float) -> Float
func erfc(_ x: Float) -> Float
func tgamma(_ x: Float) -> Float
func cos(_ x: Float) -> Float
func sin(_ x: Float) -> Float
func exp(_ x: Float) -> Float
func exp2(_ x: Float) -> Float
func log(_ x: Float) -> Float
func log10(_ x: Float) -> Float
func log2(_ x: Float) -> Float
func nearbyint(_ x: Float) -> Float
func rint(_ x: Float) -> Float
func cos(_ x: Double) -> Double
func sin(_ x: Double) -> Double
func exp(_ x: Double) -> Double
func exp2(_ x: Double) -> Double
func log(_ x: Double) -> Double
func log10(_ x: Double) -> Double
func log2(_ x: Double) -> Double
func nearbyint(_ x: Double) -> Double
func rint(_ x: Double) -> Double
var stdin: UnsafeMutablePointer<FILE>
var stdout: UnsafeMutablePointer<FILE>
var stderr: UnsafeMutablePointer<FILE>
