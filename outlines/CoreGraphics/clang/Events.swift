@_cEnum(CGError, prefix: kCGError) enum CGError: Int32 {
  case success, failure, illegalArgument, invalidConnection, invalidContext, cannotComplete, notImplemented
  case rangeCheck, typeCheck, invalidOperation, noneAvailable
}

#if os(macOS)
typealias CGKeyCode = UInt16
typealias CGCharCode = UInt16
typealias CGEventMask = UInt64
typealias CGEventTimestamp = UInt64
typealias CGEventTapProxy = OpaquePointer
typealias CGDirectDisplayID = UInt32
typealias CGDisplayCount = UInt32
typealias CGWindowID = UInt32
typealias CGWindowLevel = Int32
typealias CGEventTapCallBack = @convention(c) (CGEventTapProxy, CGEventType, CGEvent, UnsafeMutableRawPointer?) -> Unmanaged<CGEvent>?

@_cEnum(CGEventType, prefix: kCGEvent) enum CGEventType: UInt32 {
  case null, leftMouseDown, leftMouseUp, rightMouseDown, rightMouseUp, mouseMoved, leftMouseDragged
  case rightMouseDragged, keyDown, keyUp, flagsChanged, scrollWheel, tabletPointer, tabletProximity
  case otherMouseDown, otherMouseUp, otherMouseDragged, tapDisabledByTimeout, tapDisabledByUserInput
}

@_cEnum(CGEventField, prefix: kCG) enum CGEventField: UInt32 {
  case mouseEventNumber, mouseEventClickState, mouseEventPressure, mouseEventButtonNumber, mouseEventDeltaX
  case mouseEventDeltaY, keyboardEventAutorepeat, keyboardEventKeycode, keyboardEventKeyboardType, scrollWheelEventDeltaAxis1
  case scrollWheelEventDeltaAxis2, scrollWheelEventFixedPtDeltaAxis1, scrollWheelEventFixedPtDeltaAxis2
  case scrollWheelEventPointDeltaAxis1, scrollWheelEventPointDeltaAxis2, scrollWheelEventScrollPhase
  case scrollWheelEventMomentumPhase, scrollWheelEventIsContinuous, eventTargetUnixProcessID, eventSourceUnixProcessID
  case eventSourceUserData, eventSourceStateID
}

@_cEnum(CGEventFlags, prefix: kCGEventFlag) struct CGEventFlags: OptionSet {
  let rawValue: UInt64
  static let maskAlphaShift, maskShift, maskControl, maskAlternate, maskCommand, maskHelp, maskSecondaryFn: CGEventFlags
  static let maskNumericPad, maskNonCoalesced: CGEventFlags
}

@_cEnum(CGMouseButton, prefix: kCGMouseButton) enum CGMouseButton: UInt32 {
  case left, right, center
}

@_cEnum(CGScrollEventUnit, prefix: kCGScrollEventUnit) enum CGScrollEventUnit: UInt32 {
  case pixel, line
}

enum CGEventTapLocation: UInt32 {
  @_c(kCGHIDEventTap) case cghidEventTap
  @_c(kCGSessionEventTap) case cgSessionEventTap
  @_c(kCGAnnotatedSessionEventTap) case cgAnnotatedSessionEventTap
}

@_cEnum(CGEventTapPlacement, prefix: kCG) enum CGEventTapPlacement: UInt32 {
  case headInsertEventTap, tailAppendEventTap
}

enum CGEventTapOptions: UInt32 {
  @_c(kCGEventTapOptionDefault) case defaultTap
  @_c(kCGEventTapOptionListenOnly) case listenOnly
}

enum CGEventSourceStateID: Int32 {
  @_c(kCGEventSourceStatePrivate) case privateState
  @_c(kCGEventSourceStateCombinedSessionState) case combinedSessionState
  @_c(kCGEventSourceStateHIDSystemState) case hidSystemState
}

@_cTypedef(CGEventSourceRef) class CGEventSource: _CFObject {
  @_c(CGEventSourceCreate) init?(stateID: CGEventSourceStateID)
  @_c(CGEventSourceKeyState) class func keyState(_ stateID: CGEventSourceStateID, key: CGKeyCode) -> Bool
  @_c(CGEventSourceFlagsState) class func flagsState(_ stateID: CGEventSourceStateID) -> CGEventFlags
  @_c(CGEventSourceSecondsSinceLastEventType) class func secondsSinceLastEventType(_ stateID: CGEventSourceStateID, eventType: CGEventType) -> CFTimeInterval
}

@_cTypedef(CGEventRef) class CGEvent: _CFObject {
  @_c(CGEventCreate) init?(source: CGEventSource?)
  @_c(CGEventCreateKeyboardEvent) init?(keyboardEventSource source: CGEventSource?, virtualKey: CGKeyCode, keyDown: Bool)
  @_c(CGEventCreateMouseEvent) init?(mouseEventSource source: CGEventSource?, mouseType: CGEventType, mouseCursorPosition: CGPoint, mouseButton: CGMouseButton)
  @_c(CGEventCreateScrollWheelEvent2) init?(scrollWheelEvent2Source source: CGEventSource?, units: CGScrollEventUnit, wheelCount: UInt32, wheel1: Int32, wheel2: Int32, wheel3: Int32)
  @_c(CGEventGetType) var type: CGEventType
  @_c(CGEventGetFlags) var flags: CGEventFlags
  @_c(CGEventGetLocation) var location: CGPoint
  @_c(CGEventGetTimestamp) var timestamp: CGEventTimestamp
  @_c(CGEventCreateCopy) func copy() -> CGEvent?
  @_c(CGEventPost) func post(tap: CGEventTapLocation)
  @_c(CGEventPostToPid) func postToPid(_ pid: pid_t)
  @_c(CGEventGetIntegerValueField) func getIntegerValueField(_ field: CGEventField) -> Int64
  @_c(CGEventSetIntegerValueField) func setIntegerValueField(_ field: CGEventField, value: Int64)
  @_c(CGEventGetDoubleValueField) func getDoubleValueField(_ field: CGEventField) -> Double
  @_c(CGEventSetDoubleValueField) func setDoubleValueField(_ field: CGEventField, value: Double)
  @_c(CGEventKeyboardSetUnicodeString) func keyboardSetUnicodeString(stringLength: Int, unicodeString: UnsafePointer<UniChar>?)
  @_c(CGEventKeyboardGetUnicodeString) func keyboardGetUnicodeString(maxStringLength: Int, actualStringLength: UnsafeMutablePointer<Int>?, unicodeString: UnsafeMutablePointer<UniChar>?)
  @_c(CGEventTapCreate) class func tapCreate(tap: CGEventTapLocation, place: CGEventTapPlacement, options: CGEventTapOptions, eventsOfInterest: CGEventMask, callback: CGEventTapCallBack, userInfo: UnsafeMutableRawPointer?) -> CFMachPort?
  @_c(CGEventTapEnable) class func tapEnable(tap: CFMachPort, enable: Bool)
  @_c(CGEventTapIsEnabled) class func tapIsEnabled(tap: CFMachPort) -> Bool
}

@discardableResult func CGPreflightScreenCaptureAccess() -> Bool
@discardableResult func CGRequestScreenCaptureAccess() -> Bool
@discardableResult func CGPreflightListenEventAccess() -> Bool
@discardableResult func CGRequestListenEventAccess() -> Bool
@discardableResult func CGPreflightPostEventAccess() -> Bool
@discardableResult func CGRequestPostEventAccess() -> Bool
func CGMainDisplayID() -> CGDirectDisplayID
func CGDisplayBounds(_ display: CGDirectDisplayID) -> CGRect
func CGDisplayPixelsWide(_ display: CGDirectDisplayID) -> Int
func CGDisplayPixelsHigh(_ display: CGDirectDisplayID) -> Int
func CGDisplayIsBuiltin(_ display: CGDirectDisplayID) -> boolean_t
func CGDisplayIsMain(_ display: CGDirectDisplayID) -> boolean_t
func CGDisplayIsActive(_ display: CGDirectDisplayID) -> boolean_t
func CGDisplayIsAsleep(_ display: CGDirectDisplayID) -> boolean_t
func CGDisplayVendorNumber(_ display: CGDirectDisplayID) -> UInt32
func CGDisplayModelNumber(_ display: CGDirectDisplayID) -> UInt32
func CGDisplaySerialNumber(_ display: CGDirectDisplayID) -> UInt32
func CGDisplayScreenSize(_ display: CGDirectDisplayID) -> CGSize
func CGDisplayRotation(_ display: CGDirectDisplayID) -> Double
func CGDisplayCopyDisplayMode(_ display: CGDirectDisplayID) -> CGDisplayMode?
func CGDisplayCreateImage(_ display: CGDirectDisplayID) -> CGImage?
@discardableResult func CGGetActiveDisplayList(_ maxDisplays: UInt32, _ displays: UnsafeMutablePointer<CGDirectDisplayID>?, _ displayCount: UnsafeMutablePointer<UInt32>?) -> CGError
@discardableResult func CGGetOnlineDisplayList(_ maxDisplays: UInt32, _ displays: UnsafeMutablePointer<CGDirectDisplayID>?, _ displayCount: UnsafeMutablePointer<UInt32>?) -> CGError
@discardableResult func CGWarpMouseCursorPosition(_ newCursorPosition: CGPoint) -> CGError
@discardableResult func CGAssociateMouseAndMouseCursorPosition(_ connected: boolean_t) -> CGError
@discardableResult func CGDisplayHideCursor(_ display: CGDirectDisplayID) -> CGError
@discardableResult func CGDisplayShowCursor(_ display: CGDirectDisplayID) -> CGError

@_cTypedef(CGDisplayModeRef) class CGDisplayMode: _CFObject {
  @_c(CGDisplayModeGetWidth) var width: Int { get }
  @_c(CGDisplayModeGetHeight) var height: Int { get }
  @_c(CGDisplayModeGetPixelWidth) var pixelWidth: Int { get }
  @_c(CGDisplayModeGetPixelHeight) var pixelHeight: Int { get }
  @_c(CGDisplayModeGetRefreshRate) var refreshRate: Double { get }
}

@_cEnum(CGWindowListOption, prefix: kCGWindowList) struct CGWindowListOption: OptionSet {
  let rawValue: UInt32
  static let optionAll, optionOnScreenOnly, optionOnScreenAboveWindow, optionOnScreenBelowWindow, optionIncludingWindow: CGWindowListOption
  static let excludeDesktopElements: CGWindowListOption
}

@_cEnum(CGWindowImageOption, prefix: kCGWindowImage) struct CGWindowImageOption: OptionSet {
  let rawValue: UInt32
  static let boundsIgnoreFraming, shouldBeOpaque, onlyShadows, bestResolution, nominalResolution: CGWindowImageOption
}

@_cEnum enum CGWindowLevelKey: Int32 {
  @_c(kCGBaseWindowLevelKey) case baseWindow
  @_c(kCGMinimumWindowLevelKey) case minimumWindow
  @_c(kCGDesktopWindowLevelKey) case desktopWindow
  @_c(kCGDesktopIconWindowLevelKey) case desktopIconWindow
  @_c(kCGNormalWindowLevelKey) case normalWindow
  @_c(kCGFloatingWindowLevelKey) case floatingWindow
  @_c(kCGDockWindowLevelKey) case dockWindow
  @_c(kCGMainMenuWindowLevelKey) case mainMenuWindow
  @_c(kCGStatusWindowLevelKey) case statusWindow
  @_c(kCGModalPanelWindowLevelKey) case modalPanelWindow
  @_c(kCGPopUpMenuWindowLevelKey) case popUpMenuWindow
  @_c(kCGScreenSaverWindowLevelKey) case screenSaverWindow
  @_c(kCGMaximumWindowLevelKey) case maximumWindow
  @_c(kCGOverlayWindowLevelKey) case overlayWindow
  @_c(kCGCursorWindowLevelKey) case cursorWindow
  @_c(kCGAssistiveTechHighWindowLevelKey) case assistiveTechHighWindow
}

@_cMacro let kCGNullWindowID: CGWindowID
let kCGWindowNumber, kCGWindowLayer, kCGWindowBounds, kCGWindowAlpha, kCGWindowOwnerPID, kCGWindowOwnerName: CFString
let kCGWindowName, kCGWindowIsOnscreen, kCGWindowSharingState: CFString
func CGWindowLevelForKey(_ key: CGWindowLevelKey) -> CGWindowLevel
func CGShieldingWindowLevel() -> CGWindowLevel
func CGWindowListCopyWindowInfo(_ option: CGWindowListOption, _ relativeToWindow: CGWindowID) -> CFArray?
func CGWindowListCreateImage(_ screenBounds: CGRect, _ listOption: CGWindowListOption, _ windowID: CGWindowID, _ imageOption: CGWindowImageOption) -> CGImage?
func CGSessionCopyCurrentDictionary() -> CFDictionary?
#endif
