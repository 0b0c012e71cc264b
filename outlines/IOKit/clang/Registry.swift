typealias io_object_t = mach_port_t
typealias io_service_t = io_object_t
typealias io_iterator_t = io_object_t
typealias io_connect_t = io_object_t
typealias io_registry_entry_t = io_object_t
typealias IOReturn = kern_return_t
typealias IOOptionBits = UInt32
typealias IOPMAssertionID = UInt32
typealias IOPMAssertionLevel = UInt32
let kIOMainPortDefault, kIOMasterPortDefault: mach_port_t
@_cMacro let kIOReturnSuccess: Int32
@_cMacro let IO_OBJECT_NULL: io_object_t
@_cMacro let kIOPlatformUUIDKey, kIOPlatformSerialNumberKey, kIOServicePlane, kIOPMAssertionTypeNoDisplaySleep: String
@_cMacro let kIOPMAssertionTypeNoIdleSleep, kIOPMAssertionTypePreventUserIdleSystemSleep, kIOPMAssertionTypePreventUserIdleDisplaySleep: String
@_cMacro let kIOPSCurrentCapacityKey, kIOPSMaxCapacityKey, kIOPSIsChargingKey, kIOPSIsChargedKey, kIOPSPowerSourceStateKey: String
@_cMacro let kIOPSTimeToEmptyKey, kIOPSTimeToFullChargeKey, kIOPSTypeKey, kIOPSNameKey, kIOPSACPowerValue: String
@_cMacro let kIOPSBatteryPowerValue, kIOPSInternalBatteryType: String
func IOServiceMatching(_ name: UnsafePointer<CChar>!) -> CFMutableDictionary!
func IOServiceNameMatching(_ name: UnsafePointer<CChar>!) -> CFMutableDictionary!
func IOServiceGetMatchingService(_ mainPort: mach_port_t, _ matching: CFDictionary!) -> io_service_t
func IOServiceGetMatchingServices(_ mainPort: mach_port_t, _ matching: CFDictionary!, _ existing: UnsafeMutablePointer<io_iterator_t>!) -> kern_return_t
func IOServiceOpen(_ service: io_service_t, _ owningTask: mach_port_t, _ type: UInt32, _ connect: UnsafeMutablePointer<io_connect_t>!) -> kern_return_t
@discardableResult func IOServiceClose(_ connect: io_connect_t) -> kern_return_t
func IOIteratorNext(_ iterator: io_iterator_t) -> io_object_t
@discardableResult func IOObjectRelease(_ object: io_object_t) -> kern_return_t
func IORegistryEntryCreateCFProperty(_ entry: io_registry_entry_t, _ key: CFString!, _ allocator: CFAllocator!, _ options: IOOptionBits) -> Unmanaged<CFTypeRef>!
func IORegistryEntryCreateCFProperties(_ entry: io_registry_entry_t, _ properties: UnsafeMutablePointer<Unmanaged<CFMutableDictionary>?>!, _ allocator: CFAllocator!, _ options: IOOptionBits) -> kern_return_t
@discardableResult func IOPMAssertionCreateWithName(_ type: CFString!, _ level: IOPMAssertionLevel, _ name: CFString!, _ id: UnsafeMutablePointer<IOPMAssertionID>!) -> IOReturn
@discardableResult func IOPMAssertionRelease(_ id: IOPMAssertionID) -> IOReturn
func IOPSCopyPowerSourcesInfo() -> Unmanaged<CFTypeRef>!
func IOPSCopyPowerSourcesList(_ blob: CFTypeRef!) -> Unmanaged<CFArray>!
func IOPSGetPowerSourceDescription(_ blob: CFTypeRef!, _ ps: CFTypeRef!) -> Unmanaged<CFDictionary>!

@_cMacro let kIOPSBatteryHealthKey, kIOPSPowerAdapterWattsKey: String
func IOBSDNameMatching(_ mainPort: mach_port_t, _ options: UInt32, _ bsdName: UnsafePointer<CChar>!) -> CFMutableDictionary!
func IOObjectConformsTo(_ object: io_object_t, _ className: UnsafePointer<CChar>!) -> boolean_t
func IORegistryEntryGetName(_ entry: io_registry_entry_t, _ name: UnsafeMutablePointer<CChar>!) -> kern_return_t
func IORegistryEntryGetChildIterator(_ entry: io_registry_entry_t, _ plane: UnsafePointer<CChar>!, _ result: UnsafeMutablePointer<io_object_t>!) -> kern_return_t
func IORegistryEntryGetParentEntry(_ entry: io_registry_entry_t, _ plane: UnsafePointer<CChar>!, _ result: UnsafeMutablePointer<io_object_t>!) -> kern_return_t
func IOConnectCallStructMethod(_ connection: mach_port_t, _ selector: UInt32, _ inputStruct: UnsafeRawPointer!, _ inputStructCnt: Int, _ outputStruct: UnsafeMutableRawPointer!, _ outputStructCnt: UnsafeMutablePointer<Int>!) -> kern_return_t
func IOPSCopyExternalPowerAdapterDetails() -> Unmanaged<CFDictionary>!
func IOPSNotificationCreateRunLoopSource(_ callback: (@convention(c) (UnsafeMutableRawPointer?) -> Void)!, _ context: UnsafeMutableRawPointer!) -> Unmanaged<CFRunLoopSource>!
