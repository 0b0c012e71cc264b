@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_A) var kVK_ANSI_A: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_B) var kVK_ANSI_B: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_C) var kVK_ANSI_C: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_D) var kVK_ANSI_D: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_E) var kVK_ANSI_E: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_F) var kVK_ANSI_F: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_G) var kVK_ANSI_G: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_H) var kVK_ANSI_H: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_I) var kVK_ANSI_I: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_J) var kVK_ANSI_J: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_K) var kVK_ANSI_K: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_L) var kVK_ANSI_L: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_M) var kVK_ANSI_M: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_N) var kVK_ANSI_N: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_O) var kVK_ANSI_O: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_P) var kVK_ANSI_P: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Q) var kVK_ANSI_Q: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_R) var kVK_ANSI_R: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_S) var kVK_ANSI_S: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_T) var kVK_ANSI_T: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_U) var kVK_ANSI_U: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_V) var kVK_ANSI_V: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_W) var kVK_ANSI_W: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_X) var kVK_ANSI_X: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Y) var kVK_ANSI_Y: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Z) var kVK_ANSI_Z: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_0) var kVK_ANSI_0: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_1) var kVK_ANSI_1: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_2) var kVK_ANSI_2: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_3) var kVK_ANSI_3: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_4) var kVK_ANSI_4: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_5) var kVK_ANSI_5: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_6) var kVK_ANSI_6: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_7) var kVK_ANSI_7: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_8) var kVK_ANSI_8: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_9) var kVK_ANSI_9: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Equal) var kVK_ANSI_Equal: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Minus) var kVK_ANSI_Minus: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_RightBracket) var kVK_ANSI_RightBracket: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_LeftBracket) var kVK_ANSI_LeftBracket: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Quote) var kVK_ANSI_Quote: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Semicolon) var kVK_ANSI_Semicolon: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Backslash) var kVK_ANSI_Backslash: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Comma) var kVK_ANSI_Comma: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Slash) var kVK_ANSI_Slash: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Period) var kVK_ANSI_Period: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Grave) var kVK_ANSI_Grave: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadDecimal) var kVK_ANSI_KeypadDecimal: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadMultiply) var kVK_ANSI_KeypadMultiply: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadPlus) var kVK_ANSI_KeypadPlus: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadClear) var kVK_ANSI_KeypadClear: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadDivide) var kVK_ANSI_KeypadDivide: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadEnter) var kVK_ANSI_KeypadEnter: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadMinus) var kVK_ANSI_KeypadMinus: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_KeypadEquals) var kVK_ANSI_KeypadEquals: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad0) var kVK_ANSI_Keypad0: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad1) var kVK_ANSI_Keypad1: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad2) var kVK_ANSI_Keypad2: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad3) var kVK_ANSI_Keypad3: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad4) var kVK_ANSI_Keypad4: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad5) var kVK_ANSI_Keypad5: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad6) var kVK_ANSI_Keypad6: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad7) var kVK_ANSI_Keypad7: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad8) var kVK_ANSI_Keypad8: Int { get }
@_usr(c:@Ea@kVK_ANSI_A@kVK_ANSI_Keypad9) var kVK_ANSI_Keypad9: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Return) var kVK_Return: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Tab) var kVK_Tab: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Space) var kVK_Space: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Delete) var kVK_Delete: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Escape) var kVK_Escape: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Command) var kVK_Command: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Shift) var kVK_Shift: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_CapsLock) var kVK_CapsLock: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Option) var kVK_Option: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Control) var kVK_Control: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_RightCommand) var kVK_RightCommand: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_RightShift) var kVK_RightShift: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_RightOption) var kVK_RightOption: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_RightControl) var kVK_RightControl: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Function) var kVK_Function: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_VolumeUp) var kVK_VolumeUp: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_VolumeDown) var kVK_VolumeDown: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Mute) var kVK_Mute: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F1) var kVK_F1: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F2) var kVK_F2: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F3) var kVK_F3: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F4) var kVK_F4: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F5) var kVK_F5: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F6) var kVK_F6: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F7) var kVK_F7: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F8) var kVK_F8: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F9) var kVK_F9: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F10) var kVK_F10: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F11) var kVK_F11: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F12) var kVK_F12: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F13) var kVK_F13: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F14) var kVK_F14: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F15) var kVK_F15: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F16) var kVK_F16: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F17) var kVK_F17: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F18) var kVK_F18: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F19) var kVK_F19: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_F20) var kVK_F20: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Help) var kVK_Help: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_Home) var kVK_Home: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_PageUp) var kVK_PageUp: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_ForwardDelete) var kVK_ForwardDelete: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_End) var kVK_End: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_PageDown) var kVK_PageDown: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_LeftArrow) var kVK_LeftArrow: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_RightArrow) var kVK_RightArrow: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_DownArrow) var kVK_DownArrow: Int { get }
@_usr(c:@Ea@kVK_Return@kVK_UpArrow) var kVK_UpArrow: Int { get }
@_usr(c:@Ea@activeFlag@cmdKey) var cmdKey: Int { get }
@_usr(c:@Ea@activeFlag@shiftKey) var shiftKey: Int { get }
@_usr(c:@Ea@activeFlag@alphaLock) var alphaLock: Int { get }
@_usr(c:@Ea@activeFlag@optionKey) var optionKey: Int { get }
@_usr(c:@Ea@activeFlag@controlKey) var controlKey: Int { get }
typealias EventRef = OpaquePointer
typealias EventHandlerRef = OpaquePointer
typealias EventHandlerCallRef = OpaquePointer
typealias EventTargetRef = OpaquePointer
typealias EventHotKeyRef = OpaquePointer
typealias EventParamName = OSType
typealias EventParamType = OSType
typealias EventHandlerUPP = @convention(c) (EventHandlerCallRef?, EventRef?, UnsafeMutableRawPointer?) -> OSStatus

struct EventHotKeyID {
  var signature: OSType
  var id: UInt32
}

struct EventTypeSpec {
  var eventClass: OSType
  var eventKind: UInt32
}

@_usr(c:@Ea@kEventClassMouse@kEventClassKeyboard) var kEventClassKeyboard: Int { get }
@_usr(c:@Ea@kEventHotKeyPressed@kEventHotKeyPressed) var kEventHotKeyPressed: Int { get }
@_usr(c:@Ea@kEventHotKeyPressed@kEventHotKeyReleased) var kEventHotKeyReleased: Int { get }
@_usr(c:@Ea@kEventParamDirectObject@kEventParamDirectObject) var kEventParamDirectObject: Int { get }
@_usr(c:@Ea@kEventParamKeyCode@typeEventHotKeyID) var typeEventHotKeyID: Int { get }
func GetApplicationEventTarget() -> EventTargetRef!
func GetEventDispatcherTarget() -> EventTargetRef!
func GetEventKind(_ inEvent: EventRef!) -> UInt32
@discardableResult func RegisterEventHotKey(_ inHotKeyCode: UInt32, _ inHotKeyModifiers: UInt32, _ inHotKeyID: EventHotKeyID, _ inTarget: EventTargetRef!, _ inOptions: OptionBits, _ outRef: UnsafeMutablePointer<EventHotKeyRef?>!) -> OSStatus
@discardableResult func UnregisterEventHotKey(_ inHotKey: EventHotKeyRef!) -> OSStatus
@discardableResult func InstallEventHandler(_ inTarget: EventTargetRef!, _ inHandler: EventHandlerUPP!, _ inNumTypes: Int, _ inList: UnsafePointer<EventTypeSpec>!, _ inUserData: UnsafeMutableRawPointer!, _ outRef: UnsafeMutablePointer<EventHandlerRef?>!) -> OSStatus
@discardableResult func RemoveEventHandler(_ inHandlerRef: EventHandlerRef!) -> OSStatus
@discardableResult func GetEventParameter(_ inEvent: EventRef!, _ inName: EventParamName, _ inDesiredType: EventParamType, _ outActualType: UnsafeMutablePointer<EventParamType>!, _ inBufferSize: Int, _ outActualSize: UnsafeMutablePointer<Int>!, _ outData: UnsafeMutableRawPointer!) -> OSStatus
func IsSecureEventInputEnabled() -> Bool
@_cTypedef(TISInputSourceRef) class TISInputSource: _CFObject {}
let kTISPropertyInputSourceID, kTISPropertyLocalizedName, kTISPropertyUnicodeKeyLayoutData, kTISPropertyInputSourceLanguages: CFString!
let kTISPropertyInputSourceCategory, kTISPropertyInputSourceIsSelectCapable, kTISCategoryKeyboardInputSource: CFString!
let kTISNotifySelectedKeyboardInputSourceChanged: CFString!
func TISCopyCurrentKeyboardInputSource() -> Unmanaged<TISInputSource>!
func TISCopyCurrentKeyboardLayoutInputSource() -> Unmanaged<TISInputSource>!
func TISCopyCurrentASCIICapableKeyboardInputSource() -> Unmanaged<TISInputSource>!
func TISCopyCurrentASCIICapableKeyboardLayoutInputSource() -> Unmanaged<TISInputSource>!
func TISGetInputSourceProperty(_ inputSource: TISInputSource!, _ propertyKey: CFString!) -> UnsafeMutableRawPointer!
func TISCreateInputSourceList(_ properties: CFDictionary!, _ includeAllInstalled: Bool) -> Unmanaged<CFArray>!
@discardableResult func TISSelectInputSource(_ inputSource: TISInputSource!) -> OSStatus
func LMGetKbdType() -> UInt8
