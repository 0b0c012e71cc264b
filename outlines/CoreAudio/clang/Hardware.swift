#if os(macOS)
typealias AudioObjectID = UInt32
typealias AudioDeviceID = AudioObjectID
typealias AudioObjectPropertySelector = UInt32
typealias AudioObjectPropertyScope = UInt32
typealias AudioObjectPropertyElement = UInt32

struct AudioObjectPropertyAddress {
  var mSelector: AudioObjectPropertySelector
  var mScope: AudioObjectPropertyScope
  var mElement: AudioObjectPropertyElement
}
func AudioObjectHasProperty(_ id: AudioObjectID, _ address: UnsafePointer<AudioObjectPropertyAddress>) -> Bool
@discardableResult func AudioObjectGetPropertyDataSize(_ id: AudioObjectID, _ address: UnsafePointer<AudioObjectPropertyAddress>, _ qualifierSize: UInt32, _ qualifier: UnsafeRawPointer?, _ size: UnsafeMutablePointer<UInt32>) -> OSStatus
@discardableResult func AudioObjectGetPropertyData(_ id: AudioObjectID, _ address: UnsafePointer<AudioObjectPropertyAddress>, _ qualifierSize: UInt32, _ qualifier: UnsafeRawPointer?, _ size: UnsafeMutablePointer<UInt32>, _ data: UnsafeMutableRawPointer) -> OSStatus
@discardableResult func AudioObjectSetPropertyData(_ id: AudioObjectID, _ address: UnsafePointer<AudioObjectPropertyAddress>, _ qualifierSize: UInt32, _ qualifier: UnsafeRawPointer?, _ size: UInt32, _ data: UnsafeRawPointer) -> OSStatus
@discardableResult func AudioObjectAddPropertyListenerBlock(_ id: AudioObjectID, _ address: UnsafePointer<AudioObjectPropertyAddress>, _ dispatchQueue: DispatchQueue?, _ listener: @escaping (UInt32, UnsafePointer<AudioObjectPropertyAddress>) -> Void) -> OSStatus
@_usr(c:@Ea@kAudioObjectSystemObject@kAudioObjectSystemObject) var kAudioObjectSystemObject: Int32 { get }
@_usr(c:@Ea@kAudioObjectUnknown@kAudioObjectUnknown) var kAudioObjectUnknown: AudioObjectID { get }
@_usr(c:@Ea@kAudioObjectPropertyScopeGlobal@kAudioObjectPropertyScopeGlobal) var kAudioObjectPropertyScopeGlobal: AudioObjectPropertyScope { get }
@_usr(c:@Ea@kAudioObjectPropertyScopeGlobal@kAudioObjectPropertyScopeInput) var kAudioObjectPropertyScopeInput: AudioObjectPropertyScope { get }
@_usr(c:@Ea@kAudioObjectPropertyScopeGlobal@kAudioObjectPropertyScopeOutput) var kAudioObjectPropertyScopeOutput: AudioObjectPropertyScope { get }
@_usr(c:@Ea@kAudioObjectPropertyScopeGlobal@kAudioObjectPropertyElementMain) var kAudioObjectPropertyElementMain: AudioObjectPropertyElement { get }
@_usr(c:@Ea@kAudioHardwarePropertyDevices@kAudioHardwarePropertyDevices) var kAudioHardwarePropertyDevices: AudioObjectPropertySelector { get }
@_usr(c:@Ea@kAudioHardwarePropertyDevices@kAudioHardwarePropertyDefaultInputDevice) var kAudioHardwarePropertyDefaultInputDevice: AudioObjectPropertySelector { get }
@_usr(c:@Ea@kAudioHardwarePropertyDevices@kAudioHardwarePropertyDefaultOutputDevice) var kAudioHardwarePropertyDefaultOutputDevice: AudioObjectPropertySelector { get }
#endif
