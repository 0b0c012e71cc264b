@_cTypedef(AXUIElementRef) class AXUIElement: _CFObject {}
@_cTypedef(AXValueRef) class AXValue: _CFObject {}
@_cTypedef(AXObserverRef) class AXObserver: _CFObject {}

@_cEnum(AXError, prefix: kAXError) enum AXError: Int32 {
  case success, failure, illegalArgument, invalidUIElement, invalidUIElementObserver, cannotComplete
  case attributeUnsupported, actionUnsupported, notificationUnsupported, notImplemented, notificationAlreadyRegistered
  case notificationNotRegistered
  @_c(kAXErrorAPIDisabled) case apiDisabled
  case noValue, parameterizedAttributeUnsupported, notEnoughPrecision
}

enum AXValueType: UInt32 {
  @_c(kAXValueTypeCGPoint) case cgPoint
  @_c(kAXValueTypeCGSize) case cgSize
  @_c(kAXValueTypeCGRect) case cgRect
  @_c(kAXValueTypeCFRange) case cfRange
  @_c(kAXValueTypeAXError) case axError
  @_c(kAXValueTypeIllegal) case illegal
}

typealias AXObserverCallback = @convention(c) (AXObserver, AXUIElement, CFString, UnsafeMutableRawPointer?) -> Void
var kAXTrustedCheckOptionPrompt: Unmanaged<CFString>
func AXIsProcessTrusted() -> Bool
@discardableResult func AXIsProcessTrustedWithOptions(_ options: CFDictionary?) -> Bool
func AXUIElementGetTypeID() -> CFTypeID
func AXValueGetTypeID() -> CFTypeID
func AXUIElementCreateApplication(_ pid: pid_t) -> AXUIElement
func AXUIElementCreateSystemWide() -> AXUIElement
@discardableResult func AXUIElementCopyAttributeValue(_ element: AXUIElement, _ attribute: CFString, _ value: UnsafeMutablePointer<CFTypeRef?>) -> AXError
@discardableResult func AXUIElementCopyAttributeNames(_ element: AXUIElement, _ names: UnsafeMutablePointer<CFArray?>) -> AXError
@discardableResult func AXUIElementCopyActionNames(_ element: AXUIElement, _ names: UnsafeMutablePointer<CFArray?>) -> AXError
@discardableResult func AXUIElementCopyParameterizedAttributeValue(_ element: AXUIElement, _ parameterizedAttribute: CFString, _ parameter: CFTypeRef, _ result: UnsafeMutablePointer<CFTypeRef?>) -> AXError
@discardableResult func AXUIElementCopyElementAtPosition(_ element: AXUIElement, _ x: Float, _ y: Float, _ result: UnsafeMutablePointer<AXUIElement?>) -> AXError
@discardableResult func AXUIElementSetAttributeValue(_ element: AXUIElement, _ attribute: CFString, _ value: CFTypeRef) -> AXError
@discardableResult func AXUIElementIsAttributeSettable(_ element: AXUIElement, _ attribute: CFString, _ settable: UnsafeMutablePointer<DarwinBoolean>) -> AXError
@discardableResult func AXUIElementPerformAction(_ element: AXUIElement, _ action: CFString) -> AXError
@discardableResult func AXUIElementGetPid(_ element: AXUIElement, _ pid: UnsafeMutablePointer<pid_t>) -> AXError
@discardableResult func AXUIElementSetMessagingTimeout(_ element: AXUIElement, _ timeoutInSeconds: Float) -> AXError
func AXValueCreate(_ theType: AXValueType, _ valuePtr: UnsafeRawPointer) -> AXValue?
func AXValueGetType(_ value: AXValue) -> AXValueType
@discardableResult func AXValueGetValue(_ value: AXValue, _ theType: AXValueType, _ valuePtr: UnsafeMutableRawPointer) -> Bool
@discardableResult func AXObserverCreate(_ application: pid_t, _ callback: AXObserverCallback, _ outObserver: UnsafeMutablePointer<AXObserver?>) -> AXError
@discardableResult func AXObserverAddNotification(_ observer: AXObserver, _ element: AXUIElement, _ notification: CFString, _ refcon: UnsafeMutableRawPointer?) -> AXError
@discardableResult func AXObserverRemoveNotification(_ observer: AXObserver, _ element: AXUIElement, _ notification: CFString) -> AXError
func AXObserverGetRunLoopSource(_ observer: AXObserver) -> CFRunLoopSource
@_cMacro let kAXRoleAttribute: String
@_cMacro let kAXSubroleAttribute: String
@_cMacro let kAXRoleDescriptionAttribute: String
@_cMacro let kAXTitleAttribute: String
@_cMacro let kAXDescriptionAttribute: String
@_cMacro let kAXHelpAttribute: String
@_cMacro let kAXIdentifierAttribute: String
@_cMacro let kAXParentAttribute: String
@_cMacro let kAXChildrenAttribute: String
@_cMacro let kAXWindowAttribute: String
@_cMacro let kAXWindowsAttribute: String
@_cMacro let kAXMainWindowAttribute: String
@_cMacro let kAXFocusedWindowAttribute: String
@_cMacro let kAXFocusedUIElementAttribute: String
@_cMacro let kAXFocusedApplicationAttribute: String
@_cMacro let kAXValueAttribute: String
@_cMacro let kAXEnabledAttribute: String
@_cMacro let kAXFocusedAttribute: String
@_cMacro let kAXPositionAttribute: String
@_cMacro let kAXSizeAttribute: String
@_cMacro let kAXMainAttribute: String
@_cMacro let kAXMinimizedAttribute: String
@_cMacro let kAXFrontmostAttribute: String
@_cMacro let kAXHiddenAttribute: String
@_cMacro let kAXMenuBarAttribute: String
@_cMacro let kAXCloseButtonAttribute: String
@_cMacro let kAXZoomButtonAttribute: String
@_cMacro let kAXMinimizeButtonAttribute: String
@_cMacro let kAXSelectedTextAttribute: String
@_cMacro let kAXSelectedTextRangeAttribute: String
@_cMacro let kAXNumberOfCharactersAttribute: String
@_cMacro let kAXURLAttribute: String
@_cMacro let kAXDocumentAttribute: String
@_cMacro let kAXBoundsForRangeParameterizedAttribute: String
@_cMacro let kAXStringForRangeParameterizedAttribute: String
@_cMacro let kAXPressAction: String
@_cMacro let kAXRaiseAction: String
@_cMacro let kAXShowMenuAction: String
@_cMacro let kAXCancelAction: String
@_cMacro let kAXApplicationRole: String
@_cMacro let kAXWindowRole: String
@_cMacro let kAXSheetRole: String
@_cMacro let kAXButtonRole: String
@_cMacro let kAXGroupRole: String
@_cMacro let kAXTextFieldRole: String
@_cMacro let kAXTextAreaRole: String
@_cMacro let kAXStaticTextRole: String
@_cMacro let kAXComboBoxRole: String
@_cMacro let kAXMenuRole: String
@_cMacro let kAXMenuItemRole: String
@_cMacro let kAXScrollAreaRole: String
@_cMacro let kAXStandardWindowSubrole: String
@_cMacro let kAXDialogSubrole: String
@_cMacro let kAXSecureTextFieldSubrole: String
@_cMacro let kAXFocusedWindowChangedNotification: String
@_cMacro let kAXFocusedUIElementChangedNotification: String
@_cMacro let kAXMainWindowChangedNotification: String
@_cMacro let kAXApplicationActivatedNotification: String
@_cMacro let kAXWindowCreatedNotification: String
@_cMacro let kAXWindowMovedNotification: String
@_cMacro let kAXWindowResizedNotification: String
@_cMacro let kAXWindowMiniaturizedNotification: String
@_cMacro let kAXWindowDeminiaturizedNotification: String
@_cMacro let kAXUIElementDestroyedNotification: String
@_cMacro let kAXValueChangedNotification: String
@_cMacro let kAXTitleChangedNotification: String
@_cMacro let kAXSelectedTextChangedNotification: String
