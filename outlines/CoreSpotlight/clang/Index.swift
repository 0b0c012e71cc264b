let CSSearchableItemActionType, CSSearchableItemActivityIdentifier, CSQueryContinuationActionType, CSSearchQueryString: String

class CSSearchableItemAttributeSet: NSObject, NSCopying, NSSecureCoding {
  init(itemContentType: String)
  init(contentType: UTType)
  var displayName: String?
  var title: String?
  var contentDescription: String?
  var textContent: String?
  var relatedUniqueIdentifier: String?
  var identifier: String?
  var keywords: [String]?
  var alternateNames: [String]?
  var contentURL: URL?
  var thumbnailURL: URL?
  var thumbnailData: Data?
  var contentCreationDate: Date?
  var contentModificationDate: Date?
}

class CSSearchableItem: NSObject, NSSecureCoding, NSCopying {
  init(uniqueIdentifier: String?, domainIdentifier: String?, attributeSet: CSSearchableItemAttributeSet)
  var uniqueIdentifier: String
  var domainIdentifier: String?
  var expirationDate: Date!
  var attributeSet: CSSearchableItemAttributeSet
}

class CSSearchableIndex: NSObject {
  class func isIndexingAvailable() -> Bool
  @objc(defaultSearchableIndex) class func `default`() -> Self
  init(name: String)
  func indexSearchableItems(_ searchableItems: [CSSearchableItem], completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(indexSearchableItems:completionHandler:) func indexSearchableItems(_ searchableItems: [CSSearchableItem]) async throws
  func deleteSearchableItems(withIdentifiers: [String], completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(deleteSearchableItemsWithIdentifiers:completionHandler:) func deleteSearchableItems(withIdentifiers: [String]) async throws
  func deleteSearchableItems(withDomainIdentifiers: [String], completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(deleteSearchableItemsWithDomainIdentifiers:completionHandler:) func deleteSearchableItems(withDomainIdentifiers: [String]) async throws
  func deleteAllSearchableItems(completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(deleteAllSearchableItemsWithCompletionHandler:) func deleteAllSearchableItems() async throws
  init(name: String, protectionClass: FileProtectionType?)
}

extension NSUserActivity {
  var contentAttributeSet: CSSearchableItemAttributeSet?
}
