enum CBManagerState: Int {
  case unknown, resetting, unsupported, unauthorized, poweredOff, poweredOn
}

enum CBManagerAuthorization: Int {
  case notDetermined, restricted, denied, allowedAlways
}

enum CBPeripheralState: Int {
  case disconnected, connecting, connected, disconnecting
}

@_cEnum(CBCharacteristicWriteType, prefix: CBCharacteristicWrite) enum CBCharacteristicWriteType: Int {
  case withResponse, withoutResponse
}

@_cEnum(CBCharacteristicProperties, prefix: CBCharacteristicProperty) struct CBCharacteristicProperties: OptionSet {
  let rawValue: UInt
  static let broadcast, read, writeWithoutResponse, write, notify, indicate: CBCharacteristicProperties
}

struct CBAttributePermissions: OptionSet {
  let rawValue: UInt
  static let readable, writeable: CBAttributePermissions
}
let CBAdvertisementDataLocalNameKey: String
let CBAdvertisementDataServiceUUIDsKey: String
let CBAdvertisementDataServiceDataKey: String
let CBAdvertisementDataManufacturerDataKey: String
let CBCentralManagerScanOptionAllowDuplicatesKey: String
let CBCentralManagerOptionShowPowerAlertKey: String
let CBCentralManagerOptionRestoreIdentifierKey: String
let CBCentralManagerRestoredStatePeripheralsKey: String

class CBUUID: NSObject, NSCopying {
  var data: Data { get }
  @objc(UUIDString) var uuidString: String { get }
  @objc(+UUIDWithString:) convenience init(string: String)
  @objc(+UUIDWithData:) convenience init(data: Data)
  @objc(+UUIDWithNSUUID:) convenience init(nsuuid: UUID)
}

class CBManager: NSObject {
  var state: CBManagerState { get }
  var authorization: CBManagerAuthorization { get }
  class var authorization: CBManagerAuthorization { get }
}

class CBCentralManager: CBManager {
  weak var delegate: (any CBCentralManagerDelegate)?
  @objc(isScanning) var isScanning: Bool { get }
  convenience init()
  convenience init(delegate: (any CBCentralManagerDelegate)?, queue: DispatchQueue?)
  init(delegate: (any CBCentralManagerDelegate)?, queue: DispatchQueue?, options: [String: Any]? = nil)
  func retrievePeripherals(withIdentifiers: [UUID]) -> [CBPeripheral]
  func retrieveConnectedPeripherals(withServices: [CBUUID]) -> [CBPeripheral]
  func scanForPeripherals(withServices: [CBUUID]?, options: [String: Any]? = nil)
  func stopScan()
  @objc(connectPeripheral:options:) func connect(_ peripheral: CBPeripheral, options: [String: Any]? = nil)
  func cancelPeripheralConnection(_ peripheral: CBPeripheral)
}

protocol CBCentralManagerDelegate: NSObjectProtocol {
  func centralManagerDidUpdateState(_ centralManager: CBCentralManager)
  optional func centralManager(_ centralManager: CBCentralManager, willRestoreState: [String: Any])
  @objc(centralManager:didDiscoverPeripheral:advertisementData:RSSI:) optional func centralManager(_ centralManager: CBCentralManager, didDiscover peripheral: CBPeripheral, advertisementData: [String: Any], rssi: NSNumber)
  @objc(centralManager:didConnectPeripheral:) optional func centralManager(_ centralManager: CBCentralManager, didConnect peripheral: CBPeripheral)
  @objc(centralManager:didFailToConnectPeripheral:error:) optional func centralManager(_ centralManager: CBCentralManager, didFailToConnect peripheral: CBPeripheral, error: (any Error)?)
  optional func centralManager(_ centralManager: CBCentralManager, didDisconnectPeripheral: CBPeripheral, error: (any Error)?)
}

class CBPeer: NSObject, NSCopying {
  var identifier: UUID { get }
}

class CBCentral: CBPeer {
  var maximumUpdateValueLength: Int { get }
}

class CBPeripheral: CBPeer {
  weak var delegate: (any CBPeripheralDelegate)?
  var name: String? { get }
  var state: CBPeripheralState { get }
  var services: [CBService]? { get }
  var canSendWriteWithoutResponse: Bool { get }
  func readRSSI()
  func discoverServices(_ cbuuids: [CBUUID]?)
  @objc(discoverCharacteristics:forService:) func discoverCharacteristics(_ cbuuids: [CBUUID]?, for service: CBService)
  @objc(readValueForCharacteristic:) func readValue(for characteristic: CBCharacteristic)
  @objc(readValueForDescriptor:) func readValue(for descriptor: CBDescriptor)
  @objc(maximumWriteValueLengthForType:) func maximumWriteValueLength(for type: CBCharacteristicWriteType) -> Int
  @objc(writeValue:forCharacteristic:type:) func writeValue(_ data: Data, for characteristic: CBCharacteristic, type: CBCharacteristicWriteType)
  @objc(writeValue:forDescriptor:) func writeValue(_ data: Data, for descriptor: CBDescriptor)
  @objc(setNotifyValue:forCharacteristic:) func setNotifyValue(_ flag: Bool, for characteristic: CBCharacteristic)
  @objc(discoverDescriptorsForCharacteristic:) func discoverDescriptors(for characteristic: CBCharacteristic)
}

protocol CBPeripheralDelegate: NSObjectProtocol {
  optional func peripheralDidUpdateName(_ peripheral: CBPeripheral)
  optional func peripheral(_ peripheral: CBPeripheral, didModifyServices: [CBService])
  optional func peripheral(_ peripheral: CBPeripheral, didReadRSSI: NSNumber, error: (any Error)?)
  optional func peripheral(_ peripheral: CBPeripheral, didDiscoverServices error: (any Error)?)
  @objc(peripheral:didDiscoverCharacteristicsForService:error:) optional func peripheral(_ peripheral: CBPeripheral, didDiscoverCharacteristicsFor service: CBService, error: (any Error)?)
  @objc(peripheral:didUpdateValueForCharacteristic:error:) optional func peripheral(_ peripheral: CBPeripheral, didUpdateValueFor characteristic: CBCharacteristic, error: (any Error)?)
  @objc(peripheral:didWriteValueForCharacteristic:error:) optional func peripheral(_ peripheral: CBPeripheral, didWriteValueFor characteristic: CBCharacteristic, error: (any Error)?)
  @objc(peripheral:didUpdateNotificationStateForCharacteristic:error:) optional func peripheral(_ peripheral: CBPeripheral, didUpdateNotificationStateFor characteristic: CBCharacteristic, error: (any Error)?)
  @objc(peripheral:didDiscoverDescriptorsForCharacteristic:error:) optional func peripheral(_ peripheral: CBPeripheral, didDiscoverDescriptorsFor characteristic: CBCharacteristic, error: (any Error)?)
  @objc(peripheral:didUpdateValueForDescriptor:error:) optional func peripheral(_ peripheral: CBPeripheral, didUpdateValueFor descriptor: CBDescriptor, error: (any Error)?)
  @objc(peripheral:didWriteValueForDescriptor:error:) optional func peripheral(_ peripheral: CBPeripheral, didWriteValueFor descriptor: CBDescriptor, error: (any Error)?)
  optional func peripheralIsReady(toSendWriteWithoutResponse: CBPeripheral)
}

class CBAttribute: NSObject {
  @objc(UUID) var uuid: CBUUID { get }
}

class CBService: CBAttribute {
  var peripheral: CBPeripheral? { get }
  var characteristics: [CBCharacteristic]? { get }
}

class CBCharacteristic: CBAttribute {
  var service: CBService? { get }
  var properties: CBCharacteristicProperties { get }
  var value: Data? { get }
  var descriptors: [CBDescriptor]? { get }
  @objc(isNotifying) var isNotifying: Bool { get }
}

class CBDescriptor: CBAttribute {
  var value: Any? { get }
}

class CBMutableService: CBService {
  init(type: CBUUID, primary: Bool)
  override var characteristics: [CBCharacteristic]?
}

class CBMutableCharacteristic: CBCharacteristic {
  init(type: CBUUID, properties: CBCharacteristicProperties, value: Data?, permissions: CBAttributePermissions)
  override var value: Data?
}

@_cErrorStruct struct CBATTError: Error {
  @_cEnum(CBATTError) enum Code: Int {
    case success, invalidHandle, readNotPermitted, writeNotPermitted, requestNotSupported, invalidOffset
    case attributeNotFound, unlikelyError
  }
}

class CBATTRequest: NSObject {
  var central: CBCentral { get }
  var characteristic: CBCharacteristic { get }
  var offset: Int { get }
  var value: Data?
}

class CBPeripheralManager: CBManager {
  weak var delegate: (any CBPeripheralManagerDelegate)?
  @objc(isAdvertising) var isAdvertising: Bool { get }
  convenience init(delegate: (any CBPeripheralManagerDelegate)?, queue: DispatchQueue?)
  init(delegate: (any CBPeripheralManagerDelegate)?, queue: DispatchQueue?, options: [String: Any]? = nil)
  func startAdvertising(_ dictionary: [String: Any]?)
  func stopAdvertising()
  @objc(addService:) func add(_ mutableService: CBMutableService)
  func removeAllServices()
  @objc(respondToRequest:withResult:) func respond(to request: CBATTRequest, withResult: CBATTError.Code)
  @objc(updateValue:forCharacteristic:onSubscribedCentrals:) @discardableResult func updateValue(_ data: Data, for characteristic: CBMutableCharacteristic, onSubscribedCentrals: [CBCentral]?) -> Bool
}

protocol CBPeripheralManagerDelegate: NSObjectProtocol {
  func peripheralManagerDidUpdateState(_ peripheralManager: CBPeripheralManager)
  optional func peripheralManagerDidStartAdvertising(_ peripheralManager: CBPeripheralManager, error: (any Error)?)
  @objc(peripheralManager:didAddService:error:) optional func peripheralManager(_ peripheralManager: CBPeripheralManager, didAdd service: CBService, error: (any Error)?)
  @objc(peripheralManager:central:didSubscribeToCharacteristic:) optional func peripheralManager(_ peripheralManager: CBPeripheralManager, central: CBCentral, didSubscribeTo characteristic: CBCharacteristic)
  @objc(peripheralManager:central:didUnsubscribeFromCharacteristic:) optional func peripheralManager(_ peripheralManager: CBPeripheralManager, central: CBCentral, didUnsubscribeFrom characteristic: CBCharacteristic)
  @objc(peripheralManager:didReceiveReadRequest:) optional func peripheralManager(_ peripheralManager: CBPeripheralManager, didReceiveRead request: CBATTRequest)
  @objc(peripheralManager:didReceiveWriteRequests:) optional func peripheralManager(_ peripheralManager: CBPeripheralManager, didReceiveWrite requests: [CBATTRequest])
}
