protocol NSStandardKeyBindingResponding: NSObjectProtocol {
  optional func insertText(_ object: Any)
  @objc(doCommandBySelector:) optional func doCommand(by selector: Selector)
  optional func moveForward(_ sender: Any?)
  optional func moveRight(_ sender: Any?)
  optional func moveBackward(_ sender: Any?)
  optional func moveLeft(_ sender: Any?)
  optional func moveUp(_ sender: Any?)
  optional func moveDown(_ sender: Any?)
  optional func moveToBeginningOfLine(_ sender: Any?)
  optional func moveToEndOfLine(_ sender: Any?)
  optional func moveToBeginningOfDocument(_ sender: Any?)
  optional func moveToEndOfDocument(_ sender: Any?)
  optional func pageDown(_ sender: Any?)
  optional func pageUp(_ sender: Any?)
  optional func selectAll(_ sender: Any?)
  optional func insertTab(_ sender: Any?)
  optional func insertBacktab(_ sender: Any?)
  optional func insertNewline(_ sender: Any?)
  optional func insertLineBreak(_ sender: Any?)
  optional func insertNewlineIgnoringFieldEditor(_ sender: Any?)
  optional func deleteForward(_ sender: Any?)
  optional func deleteBackward(_ sender: Any?)
  optional func complete(_ sender: Any?)
  optional func cancelOperation(_ sender: Any?)
  optional func scrollToBeginningOfDocument(_ sender: Any?)
  optional func scrollToEndOfDocument(_ sender: Any?)
  optional func scrollPageUp(_ sender: Any?)
  optional func scrollPageDown(_ sender: Any?)
  optional func moveWordLeft(_ sender: Any?)
  optional func moveWordRight(_ sender: Any?)
  optional func deleteWordBackward(_ sender: Any?)
}

class NSResponder: NSObject, NSCoding, NSStandardKeyBindingResponding {
  init()
  required init?(coder: NSCoder)
  var nextResponder: NSResponder?
  @discardableResult func tryToPerform(_ action: Selector, with object: Any?) -> Bool
  @objc(performKeyEquivalent:) func performKeyEquivalent(with event: NSEvent) -> Bool
  @objc(mouseDown:) func mouseDown(with event: NSEvent)
  @objc(rightMouseDown:) func rightMouseDown(with event: NSEvent)
  @objc(otherMouseDown:) func otherMouseDown(with event: NSEvent)
  @objc(mouseUp:) func mouseUp(with event: NSEvent)
  @objc(rightMouseUp:) func rightMouseUp(with event: NSEvent)
  @objc(otherMouseUp:) func otherMouseUp(with event: NSEvent)
  @objc(mouseMoved:) func mouseMoved(with event: NSEvent)
  @objc(mouseDragged:) func mouseDragged(with event: NSEvent)
  @objc(scrollWheel:) func scrollWheel(with event: NSEvent)
  @objc(rightMouseDragged:) func rightMouseDragged(with event: NSEvent)
  @objc(otherMouseDragged:) func otherMouseDragged(with event: NSEvent)
  @objc(mouseEntered:) func mouseEntered(with event: NSEvent)
  @objc(mouseExited:) func mouseExited(with event: NSEvent)
  @objc(keyDown:) func keyDown(with event: NSEvent)
  @objc(keyUp:) func keyUp(with event: NSEvent)
  @objc(flagsChanged:) func flagsChanged(with event: NSEvent)
  @objc(cursorUpdate:) func cursorUpdate(with event: NSEvent)
  @objc(magnifyWithEvent:) func magnify(with event: NSEvent)
  @objc(rotateWithEvent:) func rotate(with event: NSEvent)
  @objc(swipeWithEvent:) func swipe(with event: NSEvent)
  @objc(smartMagnifyWithEvent:) func smartMagnify(with event: NSEvent)
  @objc(touchesBeganWithEvent:) func touchesBegan(with event: NSEvent)
  @objc(touchesMovedWithEvent:) func touchesMoved(with event: NSEvent)
  @objc(touchesEndedWithEvent:) func touchesEnded(with event: NSEvent)
  @objc(pressureChangeWithEvent:) func pressureChange(with event: NSEvent)
  var acceptsFirstResponder: Bool { get }
  @discardableResult func becomeFirstResponder() -> Bool
  @discardableResult func resignFirstResponder() -> Bool
  func interpretKeyEvents(_ events: [NSEvent])
  var menu: NSMenu?
  var undoManager: UndoManager? { get }
  @discardableResult func presentError(_ error: any Error) -> Bool
  var userActivity: NSUserActivity?
  @objc(encodeRestorableStateWithCoder:) func encodeRestorableState(with coder: NSCoder)
  @objc(restoreStateWithCoder:) func restoreState(with coder: NSCoder)
  func invalidateRestorableState()
  func newWindowForTab(_ sender: Any?)
  @objc(encodeRestorableStateWithCoder:backgroundQueue:) func encodeRestorableState(with coder: NSCoder, backgroundQueue: OperationQueue)
  @objc(presentError:modalForWindow:delegate:didPresentSelector:contextInfo:) func presentError(_ error: any Error, modalFor window: NSWindow, delegate: Any?, didPresent selector: Selector?, contextInfo: UnsafeMutableRawPointer?)
  func performTextFinderAction(_ sender: Any?)
  var touchBar: NSTouchBar?
  func makeTouchBar() -> NSTouchBar?
  func noResponder(for: Selector)
}

class NSEvent: NSObject, NSCopying, NSCoding {
  @_cEnum(NSEventType) enum EventType: UInt {
    case leftMouseDown, leftMouseUp, rightMouseDown, rightMouseUp, mouseMoved, leftMouseDragged, rightMouseDragged
    case mouseEntered, mouseExited, keyDown, keyUp, flagsChanged, appKitDefined, systemDefined, applicationDefined
    case periodic, cursorUpdate, scrollWheel, tabletPoint, otherMouseDown, otherMouseUp, otherMouseDragged
    case gesture, magnify, swipe, rotate, beginGesture, endGesture, smartMagnify, pressure
  }
  @_cEnum(NSEventMask) struct EventTypeMask: OptionSet {
    let rawValue: UInt64
    static let leftMouseDown, leftMouseUp, rightMouseDown, rightMouseUp, mouseMoved, leftMouseDragged, rightMouseDragged: EventTypeMask
    static let mouseEntered, mouseExited, keyDown, keyUp, flagsChanged, appKitDefined, systemDefined, applicationDefined: EventTypeMask
    static let cursorUpdate, scrollWheel, otherMouseDown, otherMouseUp, otherMouseDragged, gesture, magnify: EventTypeMask
    static let swipe, rotate, pressure, any: EventTypeMask
  }
  @_cEnum(NSEventModifierFlags, prefix: NSEventModifierFlag) struct ModifierFlags: OptionSet {
    let rawValue: UInt
    static let capsLock, shift, control, option, command, numericPad, help, function, deviceIndependentFlagsMask: ModifierFlags
  }
  struct Phase: OptionSet {
    let rawValue: UInt
    static let began, stationary, changed, ended, cancelled, mayBegin: Phase
  }
  @_cEnum(NSEventSubtype) enum EventSubtype: Int16 {
    case windowExposed, applicationActivated, screenChanged, mouseEvent, tabletPoint, touch
  }
  var type: NSEvent.EventType { get }
  var modifierFlags: NSEvent.ModifierFlags { get }
  var timestamp: TimeInterval { get }
  var window: NSWindow? { get }
  var windowNumber: Int { get }
  var clickCount: Int { get }
  var buttonNumber: Int { get }
  var eventNumber: Int { get }
  var data1: Int { get }
  var data2: Int { get }
  var pressure: Float { get }
  var rotation: Float { get }
  var locationInWindow: NSPoint { get }
  var deltaX: CGFloat { get }
  var deltaY: CGFloat { get }
  var deltaZ: CGFloat { get }
  var scrollingDeltaX: CGFloat { get }
  var scrollingDeltaY: CGFloat { get }
  var magnification: CGFloat { get }
  var hasPreciseScrollingDeltas: Bool { get }
  var isDirectionInvertedFromDevice: Bool { get }
  @objc(ARepeat) var isARepeat: Bool { get }
  var momentumPhase: NSEvent.Phase { get }
  var phase: NSEvent.Phase { get }
  var characters: String? { get }
  var charactersIgnoringModifiers: String? { get }
  func characters(byApplyingModifiers: NSEvent.ModifierFlags) -> String?
  var keyCode: UInt16 { get }
  var trackingArea: NSTrackingArea? { get }
  var subtype: NSEvent.EventSubtype { get }
  @objc(CGEvent) var cgEvent: CGEvent? { get }
  @objc(+eventWithCGEvent:) convenience init?(cgEvent: CGEvent)
  @objc(mouseEventWithType:location:modifierFlags:timestamp:windowNumber:context:eventNumber:clickCount:pressure:) class func mouseEvent(with type: NSEvent.EventType, location: NSPoint, modifierFlags: NSEvent.ModifierFlags, timestamp: TimeInterval, windowNumber: Int, context: NSGraphicsContext?, eventNumber: Int, clickCount: Int, pressure: Float) -> NSEvent?
  @objc(keyEventWithType:location:modifierFlags:timestamp:windowNumber:context:characters:charactersIgnoringModifiers:isARepeat:keyCode:) class func keyEvent(with type: NSEvent.EventType, location: NSPoint, modifierFlags: NSEvent.ModifierFlags, timestamp: TimeInterval, windowNumber: Int, context: NSGraphicsContext?, characters: String, charactersIgnoringModifiers: String, isARepeat: Bool, keyCode: UInt16) -> NSEvent?
  @objc(otherEventWithType:location:modifierFlags:timestamp:windowNumber:context:subtype:data1:data2:) class func otherEvent(with type: NSEvent.EventType, location: NSPoint, modifierFlags: NSEvent.ModifierFlags, timestamp: TimeInterval, windowNumber: Int, context: NSGraphicsContext?, subtype: Int16, data1: Int, data2: Int) -> NSEvent?
  class var mouseLocation: NSPoint { get }
  class var modifierFlags: NSEvent.ModifierFlags { get }
  class var pressedMouseButtons: Int { get }
  class var doubleClickInterval: TimeInterval { get }
  class var keyRepeatDelay: TimeInterval { get }
  class var keyRepeatInterval: TimeInterval { get }
  @objc(addGlobalMonitorForEventsMatchingMask:handler:) @discardableResult class func addGlobalMonitorForEvents(matching mask: NSEvent.EventTypeMask, handler: @escaping (NSEvent) -> Void) -> Any?
  @objc(addLocalMonitorForEventsMatchingMask:handler:) @discardableResult class func addLocalMonitorForEvents(matching mask: NSEvent.EventTypeMask, handler: @escaping (NSEvent) -> NSEvent?) -> Any?
  class func removeMonitor(_ eventMonitor: Any)
}

class NSTrackingArea: NSObject, NSCopying, NSCoding {
  @_cEnum(NSTrackingAreaOptions, prefix: NSTracking) struct Options: OptionSet {
    let rawValue: UInt
    static let mouseEnteredAndExited, mouseMoved, cursorUpdate, activeWhenFirstResponder, activeInKeyWindow: Options
    static let activeInActiveApp, activeAlways, assumeInside, inVisibleRect, enabledDuringMouseDrag: Options
  }
  init(rect: NSRect, options: NSTrackingArea.Options = [], owner: Any?, userInfo: [AnyHashable: Any]? = nil)
  var rect: NSRect { get }
  var userInfo: [AnyHashable: Any]? { get }
}

class NSCursor: NSObject, NSSecureCoding {
  @objc(currentCursor) class var current: NSCursor { get }
  @objc(arrowCursor) class var arrow: NSCursor { get }
  @objc(IBeamCursor) class var iBeam: NSCursor { get }
  @objc(pointingHandCursor) class var pointingHand: NSCursor { get }
  @objc(closedHandCursor) class var closedHand: NSCursor { get }
  @objc(openHandCursor) class var openHand: NSCursor { get }
  @objc(resizeLeftCursor) class var resizeLeft: NSCursor { get }
  @objc(resizeRightCursor) class var resizeRight: NSCursor { get }
  @objc(resizeLeftRightCursor) class var resizeLeftRight: NSCursor { get }
  @objc(resizeUpCursor) class var resizeUp: NSCursor { get }
  @objc(resizeDownCursor) class var resizeDown: NSCursor { get }
  @objc(resizeUpDownCursor) class var resizeUpDown: NSCursor { get }
  @objc(crosshairCursor) class var crosshair: NSCursor { get }
  @objc(operationNotAllowedCursor) class var operationNotAllowed: NSCursor { get }
  @objc(dragCopyCursor) class var dragCopy: NSCursor { get }
  @objc(dragLinkCursor) class var dragLink: NSCursor { get }
  init(image: NSImage, hotSpot: NSPoint)
  class func hide()
  class func unhide()
  class func setHiddenUntilMouseMoves(_ flag: Bool)
  class func pop()
  var image: NSImage { get }
  var hotSpot: NSPoint { get }
  func push()
  func pop()
  func set()
  convenience init(image: NSImage, foregroundColorHint: NSColor?, backgroundColorHint: NSColor?, hotSpot: NSPoint)
}

class NSGestureRecognizer: NSObject, NSCoding {
  enum State: Int {
    case possible, began, changed, ended, cancelled, failed, recognized
  }
  init(target: Any?, action: Selector?)
  required init?(coder: NSCoder)
  weak var target: AnyObject?
  var action: Selector?
  var state: NSGestureRecognizer.State
  weak var delegate: (any NSGestureRecognizerDelegate)?
  var isEnabled: Bool
  var delaysPrimaryMouseButtonEvents: Bool
  var view: NSView? { get }
  @objc(locationInView:) func location(in view: NSView?) -> NSPoint
}

protocol NSGestureRecognizerDelegate: NSObjectProtocol {
  optional func gestureRecognizerShouldBegin(_ gestureRecognizer: NSGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldRecognizeSimultaneouslyWithGestureRecognizer:) optional func gestureRecognizer(_ gestureRecognizer: NSGestureRecognizer, shouldRecognizeSimultaneouslyWith otherGestureRecognizer: NSGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldAttemptToRecognizeWithEvent:) optional func gestureRecognizer(_ gestureRecognizer: NSGestureRecognizer, shouldAttemptToRecognizeWith event: NSEvent) -> Bool
  @objc(gestureRecognizer:shouldRequireFailureOfGestureRecognizer:) optional func gestureRecognizer(_ gestureRecognizer: NSGestureRecognizer, shouldRequireFailureOf otherGestureRecognizer: NSGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldBeRequiredToFailByGestureRecognizer:) optional func gestureRecognizer(_ gestureRecognizer: NSGestureRecognizer, shouldBeRequiredToFailBy otherGestureRecognizer: NSGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldReceiveTouch:) optional func gestureRecognizer(_ gestureRecognizer: NSGestureRecognizer, shouldReceive touch: NSTouch) -> Bool
}

class NSClickGestureRecognizer: NSGestureRecognizer {
  var buttonMask: Int
  var numberOfClicksRequired: Int
}

class NSPanGestureRecognizer: NSGestureRecognizer {
  @objc(translationInView:) func translation(in view: NSView?) -> NSPoint
  @objc(setTranslation:inView:) func setTranslation(_ point: NSPoint, in view: NSView?)
  @objc(velocityInView:) func velocity(in view: NSView?) -> NSPoint
}

class NSMagnificationGestureRecognizer: NSGestureRecognizer {
  var magnification: CGFloat
}

class NSPressGestureRecognizer: NSGestureRecognizer {
  var minimumPressDuration: TimeInterval
}

protocol NSHapticFeedbackPerformer: NSObjectProtocol {
  @objc(performFeedbackPattern:performanceTime:) func perform(_ feedbackPattern: NSHapticFeedbackManager.FeedbackPattern, performanceTime: NSHapticFeedbackManager.PerformanceTime)
}

class NSHapticFeedbackManager: NSObject {
  @_cEnum(NSHapticFeedbackPattern) enum FeedbackPattern: Int {
    case generic, alignment, levelChange
  }
  @_cEnum(NSHapticFeedbackPerformanceTime) enum PerformanceTime: UInt {
    case `default`, now, drawCompleted
  }
  class var defaultPerformer: any NSHapticFeedbackPerformer { get }
}

class NSTouch: NSObject, NSCopying {
  var normalizedPosition: NSPoint { get }
}
