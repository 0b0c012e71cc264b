extension NSNotification.Name {
  @_c(GCControllerDidConnectNotification) static let GCControllerDidConnect: NSNotification.Name
  @_c(GCControllerDidDisconnectNotification) static let GCControllerDidDisconnect: NSNotification.Name
}

class GCController: NSObject {
  class func controllers() -> [GCController]
  class var current: GCController? { get }
  var extendedGamepad: GCExtendedGamepad? { get }
  class func startWirelessControllerDiscovery(completionHandler: (() -> Void)? = nil)
  class func stopWirelessControllerDiscovery()
}

class GCControllerElement: NSObject {}

class GCControllerButtonInput: GCControllerElement {
  var valueChangedHandler: ((GCControllerButtonInput, Float, Bool) -> Void)?
  var pressedChangedHandler: ((GCControllerButtonInput, Float, Bool) -> Void)?
  var value: Float { get }
  var isPressed: Bool { get }
}

class GCControllerAxisInput: GCControllerElement {
  var value: Float { get }
}

class GCControllerDirectionPad: GCControllerElement {
  var valueChangedHandler: ((GCControllerDirectionPad, Float, Float) -> Void)?
  var xAxis: GCControllerAxisInput { get }
  var yAxis: GCControllerAxisInput { get }
  var up: GCControllerButtonInput { get }
  var down: GCControllerButtonInput { get }
  var left: GCControllerButtonInput { get }
  var right: GCControllerButtonInput { get }
}

class GCPhysicalInputProfile: NSObject {}

class GCExtendedGamepad: GCPhysicalInputProfile {
  var valueChangedHandler: ((GCExtendedGamepad, GCControllerElement) -> Void)?
  var dpad: GCControllerDirectionPad { get }
  var leftThumbstick: GCControllerDirectionPad { get }
  var rightThumbstick: GCControllerDirectionPad { get }
  var buttonA: GCControllerButtonInput { get }
  var buttonB: GCControllerButtonInput { get }
  var buttonX: GCControllerButtonInput { get }
  var buttonY: GCControllerButtonInput { get }
  var buttonMenu: GCControllerButtonInput { get }
  var leftShoulder: GCControllerButtonInput { get }
  var rightShoulder: GCControllerButtonInput { get }
  var leftTrigger: GCControllerButtonInput { get }
  var rightTrigger: GCControllerButtonInput { get }
}
