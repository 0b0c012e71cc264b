enum CNAuthorizationStatus: Int {
  case notDetermined, restricted, denied, authorized, limited
}

enum CNEntityType: Int {
  case contacts
}

enum CNContactSortOrder: Int {
  case none, userDefault, givenName, familyName
}

enum CNContactFormatterStyle: Int {
  case fullName, phoneticFullName
}
let CNContactIdentifierKey: String
let CNContactNamePrefixKey: String
let CNContactGivenNameKey: String
let CNContactMiddleNameKey: String
let CNContactFamilyNameKey: String
let CNContactNameSuffixKey: String
let CNContactNicknameKey: String
let CNContactOrganizationNameKey: String
let CNContactDepartmentNameKey: String
let CNContactJobTitleKey: String
let CNContactBirthdayKey: String
let CNContactNoteKey: String
let CNContactImageDataKey: String
let CNContactThumbnailImageDataKey: String
let CNContactImageDataAvailableKey: String
let CNContactPhoneNumbersKey: String
let CNContactEmailAddressesKey: String
let CNContactPostalAddressesKey: String
let CNContactDatesKey: String
let CNContactUrlAddressesKey: String
let CNLabelHome: String
let CNLabelWork: String
let CNLabelOther: String
let CNLabelPhoneNumberMobile: String
let CNLabelPhoneNumberMain: String
let CNLabelPhoneNumberiPhone: String

protocol CNKeyDescriptor: NSObjectProtocol, NSSecureCoding, NSCopying {}

extension NSString: CNKeyDescriptor {}

class CNLabeledValue<ValueType: NSCopying & NSSecureCoding>: NSObject, NSCopying, NSSecureCoding {
  init(label: String?, value: ValueType)
  var identifier: String { get }
  var label: String? { get }
  var value: ValueType { get }
  class func localizedString(forLabel: String) -> String
}

class CNPhoneNumber: NSObject, NSCopying, NSSecureCoding {
  init(stringValue: String)
  var stringValue: String { get }
}

class CNPostalAddress: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  var street: String { get }
  var subLocality: String { get }
  var city: String { get }
  var state: String { get }
  var postalCode: String { get }
  var country: String { get }
  @objc(ISOCountryCode) var isoCountryCode: String { get }
}

class CNMutablePostalAddress: CNPostalAddress {
  override var street: String
  override var city: String
  override var state: String
  override var postalCode: String
  override var country: String
}

class CNContact: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  var identifier: String { get }
  var namePrefix: String { get }
  var givenName: String { get }
  var middleName: String { get }
  var familyName: String { get }
  var nameSuffix: String { get }
  var nickname: String { get }
  var organizationName: String { get }
  var departmentName: String { get }
  var jobTitle: String { get }
  var note: String { get }
  var imageData: Data? { get }
  var thumbnailImageData: Data? { get }
  var imageDataAvailable: Bool { get }
  var phoneNumbers: [CNLabeledValue<CNPhoneNumber>] { get }
  var emailAddresses: [CNLabeledValue<NSString>] { get }
  var urlAddresses: [CNLabeledValue<NSString>] { get }
  var postalAddresses: [CNLabeledValue<CNPostalAddress>] { get }
  var birthday: DateComponents? { get }
  func isKeyAvailable(_ string: String) -> Bool
  class func predicateForContacts(matchingName: String) -> NSPredicate
  class func predicateForContacts(matchingEmailAddress: String) -> NSPredicate
  @objc(predicateForContactsMatchingPhoneNumber:) class func predicateForContacts(matching cnPhoneNumber: CNPhoneNumber) -> NSPredicate
  class func predicateForContacts(withIdentifiers: [String]) -> NSPredicate
  class func predicateForContactsInContainer(withIdentifier: String) -> NSPredicate
}

class CNMutableContact: CNContact {
  override var givenName: String
  override var middleName: String
  override var familyName: String
  override var nickname: String
  override var organizationName: String
  override var jobTitle: String
  override var note: String
  override var imageData: Data?
  override var phoneNumbers: [CNLabeledValue<CNPhoneNumber>]
  override var emailAddresses: [CNLabeledValue<NSString>]
  override var urlAddresses: [CNLabeledValue<NSString>]
  override var postalAddresses: [CNLabeledValue<CNPostalAddress>]
  override var birthday: DateComponents?
}

class CNContactProperty: NSObject, NSCopying, NSSecureCoding {
  var contact: CNContact { get }
  var key: String { get }
  var value: Any? { get }
}

class CNContactFetchRequest: NSObject, NSSecureCoding {
  init(keysToFetch: [any CNKeyDescriptor])
  var predicate: NSPredicate?
  var unifyResults: Bool
  var sortOrder: CNContactSortOrder
}

class CNSaveRequest: NSObject {
  @objc(addContact:toContainerWithIdentifier:) func add(_ mutableContact: CNMutableContact, toContainerWithIdentifier: String?)
  @objc(updateContact:) func update(_ mutableContact: CNMutableContact)
  @objc(deleteContact:) func delete(_ mutableContact: CNMutableContact)
}

class CNContactStore: NSObject {
  @objc(authorizationStatusForEntityType:) class func authorizationStatus(for entityType: CNEntityType) -> CNAuthorizationStatus
  @objc(requestAccessForEntityType:completionHandler:) func requestAccess(for entityType: CNEntityType, completionHandler: @escaping (Bool, (any Error)?) -> Void)
  @objc(requestAccessForEntityType:completionHandler:) func requestAccess(for entityType: CNEntityType) async throws -> Bool
  @objc(unifiedContactsMatchingPredicate:keysToFetch:error:) func unifiedContacts(matching predicate: NSPredicate, keysToFetch: [any CNKeyDescriptor]) throws -> [CNContact]
  @objc(unifiedContactWithIdentifier:keysToFetch:error:) func unifiedContact(withIdentifier: String, keysToFetch: [any CNKeyDescriptor]) throws -> CNContact
  @objc(enumerateContactsWithFetchRequest:error:usingBlock:) func enumerateContacts(with: CNContactFetchRequest, usingBlock: (CNContact, UnsafeMutablePointer<ObjCBool>) -> Void) throws
  @objc(executeSaveRequest:error:) func execute(_ saveRequest: CNSaveRequest) throws
  func defaultContainerIdentifier() -> String
}

class CNContactFormatter: Formatter {
  @objc(descriptorForRequiredKeysForStyle:) class func descriptorForRequiredKeys(for style: CNContactFormatterStyle) -> any CNKeyDescriptor
  @objc(stringFromContact:style:) class func string(from contact: CNContact, style: CNContactFormatterStyle) -> String?
  var style: CNContactFormatterStyle
  @objc(stringFromContact:) func string(from contact: CNContact) -> String?
}

class CNContactVCardSerialization: NSObject {
  @objc(dataWithContacts:error:) class func data(with contacts: [CNContact]) throws -> Data
  @objc(contactsWithData:error:) class func contacts(with data: Data) throws -> [CNContact]
}

extension NSNotification.Name {
  @_c(CNContactStoreDidChangeNotification) static let CNContactStoreDidChange: NSNotification.Name
}
