@objc(NSUndoManager) class UndoManager: NSObject {
  func beginUndoGrouping()
  func endUndoGrouping()
  func disableUndoRegistration()
  func enableUndoRegistration()
  func undo()
  func redo()
  func undoNestedGroup()
  func removeAllActions()
  var groupingLevel: Int { get }
  var undoCount: Int { get }
  var redoCount: Int { get }
  var isUndoRegistrationEnabled: Bool { get }
  var canUndo: Bool { get }
  var canRedo: Bool { get }
  var isUndoing: Bool { get }
  var isRedoing: Bool { get }
  var groupsByEvent: Bool
  var levelsOfUndo: Int
  func removeAllActions(withTarget target: Any)
  func registerUndo(withTarget target: Any, selector: Selector, object: Any?)
  func prepare(withInvocationTarget target: Any) -> Any
  var undoActionName: String { get }
  var redoActionName: String { get }
  var undoMenuItemTitle: String { get }
  var redoMenuItemTitle: String { get }
  func setActionName(_ actionName: String)
}

typealias NSUserActivityPersistentIdentifier = String
let NSUserActivityTypeBrowsingWeb: String

class NSUserActivity: NSObject, NSItemProviderReading, NSItemProviderWriting {
  init(activityType: String)
  var activityType: String { get }
  var title: String?
  var targetContentIdentifier: String?
  var userInfo: [AnyHashable: Any]?
  var requiredUserInfoKeys: Set<String>?
  var needsSave: Bool
  var isEligibleForHandoff: Bool
  var isEligibleForSearch: Bool
  var isEligibleForPublicIndexing: Bool
  var isEligibleForPrediction: Bool
  var webpageURL: URL?
  var referrerURL: URL?
  var expirationDate: Date?
  var keywords: Set<String>
  var persistentIdentifier: NSUserActivityPersistentIdentifier?
  weak var delegate: (any NSUserActivityDelegate)?
  @objc(addUserInfoEntriesFromDictionary:) func addUserInfoEntries(from otherDictionary: [AnyHashable: Any])
  func becomeCurrent()
  func resignCurrent()
  func invalidate()
  class func deleteAllSavedUserActivities(completionHandler handler: @escaping @Sendable () -> Void)
}

protocol NSUserActivityDelegate: NSObjectProtocol {
  optional func userActivityWillSave(_ userActivity: NSUserActivity)
  optional func userActivityWasContinued(_ userActivity: NSUserActivity)
}

enum NSItemProviderRepresentationVisibility: Int {
  case all, team, group, ownProcess
}

@_cEnum(NSItemProviderFileOptions, prefix: NSItemProviderFileOption) struct NSItemProviderFileOptions: OptionSet {
  let rawValue: Int
  static let openInPlace: NSItemProviderFileOptions
}

protocol NSItemProviderWriting: NSObjectProtocol {
  static var writableTypeIdentifiersForItemProvider: [String] { get }
  func loadData(withTypeIdentifier typeIdentifier: String, forItemProviderCompletionHandler completionHandler: @escaping @Sendable (Data?, (any Error)?) -> Void) -> Progress?
}

protocol NSItemProviderReading: NSObjectProtocol {
  static var readableTypeIdentifiersForItemProvider: [String] { get }
  static func object(withItemProviderData data: Data, typeIdentifier: String) throws -> Self
}

class NSItemProvider: NSObject, NSCopying {
  @_c(NSItemProviderCompletionHandler) typealias CompletionHandler = @Sendable ((any NSSecureCoding)?, (any Error)?) -> Void
  init()
  convenience init(object: any NSItemProviderWriting)
  init(item: (any NSSecureCoding)?, typeIdentifier: String?)
  @objc(initWithContentsOfURL:) convenience init?(contentsOf fileURL: URL!)
  var registeredTypeIdentifiers: [String] { get }
  var suggestedName: String?
  func hasItemConformingToTypeIdentifier(_ typeIdentifier: String) -> Bool
  @objc(hasRepresentationConformingToTypeIdentifier:fileOptions:) func hasRepresentationConforming(toTypeIdentifier typeIdentifier: String, fileOptions: NSItemProviderFileOptions = []) -> Bool
  func registerDataRepresentation(forTypeIdentifier typeIdentifier: String, visibility: NSItemProviderRepresentationVisibility, loadHandler: @escaping @Sendable (@escaping @Sendable (Data?, (any Error)?) -> Void) -> Progress?)
  func registerFileRepresentation(forTypeIdentifier typeIdentifier: String, fileOptions: NSItemProviderFileOptions = [], visibility: NSItemProviderRepresentationVisibility, loadHandler: @escaping @Sendable (@escaping @Sendable (URL?, Bool, (any Error)?) -> Void) -> Progress?)
  func registerObject(_ object: any NSItemProviderWriting, visibility: NSItemProviderRepresentationVisibility)
  @discardableResult func loadDataRepresentation(forTypeIdentifier typeIdentifier: String, completionHandler: @escaping @Sendable (Data?, (any Error)?) -> Void) -> Progress
  @discardableResult func loadFileRepresentation(forTypeIdentifier typeIdentifier: String, completionHandler: @escaping @Sendable (URL?, (any Error)?) -> Void) -> Progress
  @discardableResult func loadInPlaceFileRepresentation(forTypeIdentifier typeIdentifier: String, completionHandler: @escaping @Sendable (URL?, Bool, (any Error)?) -> Void) -> Progress
  func canLoadObject(ofClass aClass: any NSItemProviderReading.Type) -> Bool
  @discardableResult func loadObject(ofClass aClass: any NSItemProviderReading.Type, completionHandler: @escaping @Sendable ((any NSItemProviderReading)?, (any Error)?) -> Void) -> Progress
  func loadItem(forTypeIdentifier typeIdentifier: String, options: [AnyHashable: Any]? = nil, completionHandler: NSItemProvider.CompletionHandler? = nil)
  @objc(loadItemForTypeIdentifier:options:completionHandler:) func loadItem(forTypeIdentifier typeIdentifier: String, options: [AnyHashable: Any]? = nil) async throws -> any NSSecureCoding
}

let NSExtensionJavaScriptPreprocessingResultsKey, NSExtensionJavaScriptFinalizeArgumentKey: String

class NSExtensionItem: NSObject, NSCopying, NSSecureCoding {
  var attributedTitle: NSAttributedString?
  var attributedContentText: NSAttributedString?
  var attachments: [NSItemProvider]?
  var userInfo: [AnyHashable: Any]?
}

class NSExtensionContext: NSObject {
  var inputItems: [Any] { get }
  @objc(completeRequestReturningItems:completionHandler:) func completeRequest(returningItems items: [Any]?, completionHandler: (@Sendable (Bool) -> Void)? = nil)
  func cancelRequest(withError error: any Error)
  @objc(openURL:completionHandler:) func open(_ URL: URL, completionHandler: (@Sendable (Bool) -> Void)? = nil)
  @objc(openURL:completionHandler:) func open(_ URL: URL) async -> Bool
}

protocol NSExtensionRequestHandling: NSObjectProtocol {
  @objc(beginRequestWithExtensionContext:) func beginRequest(with context: NSExtensionContext)
}
