class UIImagePickerController: UINavigationController, NSCoding {
  enum SourceType: Int {
    case photoLibrary, camera, savedPhotosAlbum
  }
  @_cEnum(UIImagePickerControllerQualityType, prefix: UIImagePickerControllerQuality) enum QualityType: Int {
    case typeHigh, typeMedium, typeLow, type640x480
  }
  enum CameraCaptureMode: Int {
    case photo, video
  }
  enum CameraDevice: Int {
    case rear, front
  }
  enum CameraFlashMode: Int {
    case off, auto, on
  }
  @_cTypedef(UIImagePickerControllerInfoKey, prefix: UIImagePickerController) struct InfoKey: Hashable, RawRepresentable {
    let rawValue: String
    static let mediaType, originalImage, editedImage, cropRect, mediaURL, referenceURL, mediaMetadata, livePhoto: InfoKey
    @_c(UIImagePickerControllerPHAsset) static let phAsset: InfoKey
    static let imageURL: InfoKey
  }
  class func isSourceTypeAvailable(_ sourceType: UIImagePickerController.SourceType) -> Bool
  @objc(availableMediaTypesForSourceType:) class func availableMediaTypes(for sourceType: UIImagePickerController.SourceType) -> [String]?
  class func isCameraDeviceAvailable(_ cameraDevice: UIImagePickerController.CameraDevice) -> Bool
  weak var delegate: (any UIImagePickerControllerDelegate & UINavigationControllerDelegate)?
  var sourceType: UIImagePickerController.SourceType
  var mediaTypes: [String]
  var allowsEditing: Bool
  var showsCameraControls: Bool
  var videoMaximumDuration: TimeInterval
  var videoQuality: UIImagePickerController.QualityType
  var videoExportPreset: String
  var cameraOverlayView: UIView?
  var cameraViewTransform: CGAffineTransform
  func takePicture()
  var cameraCaptureMode: UIImagePickerController.CameraCaptureMode
  var cameraDevice: UIImagePickerController.CameraDevice
  var cameraFlashMode: UIImagePickerController.CameraFlashMode
}

protocol UIImagePickerControllerDelegate: NSObjectProtocol {
  optional func imagePickerController(_ picker: UIImagePickerController, didFinishPickingMediaWithInfo info: [UIImagePickerController.InfoKey: Any])
  optional func imagePickerControllerDidCancel(_ picker: UIImagePickerController)
}

enum UIDocumentPickerMode: UInt {
  case `import`, open, exportToService, moveToService
}

class UIDocumentPickerViewController: UIViewController {
  @objc(initWithDocumentTypes:inMode:) init(documentTypes: [String], in mode: UIDocumentPickerMode)
  init(forOpeningContentTypes: [UTType], asCopy: Bool)
  convenience init(forOpeningContentTypes: [UTType])
  required init?(coder: NSCoder)
  @objc(initWithURL:inMode:) init(url: URL, in mode: UIDocumentPickerMode)
  @objc(initWithURLs:inMode:) init(urls: [URL], in mode: UIDocumentPickerMode)
  @objc(initForExportingURLs:asCopy:) init(forExporting urls: [URL], asCopy: Bool)
  @objc(initForExportingURLs:) convenience init(forExporting urls: [URL])
  weak var delegate: (any UIDocumentPickerDelegate)?
  var allowsMultipleSelection: Bool
  var shouldShowFileExtensions: Bool
  var directoryURL: URL?
}

protocol UIDocumentPickerDelegate: NSObjectProtocol {
  @objc(documentPicker:didPickDocumentsAtURLs:) optional func documentPicker(_ viewController: UIDocumentPickerViewController, didPickDocumentsAt urls: [URL])
  optional func documentPickerWasCancelled(_ viewController: UIDocumentPickerViewController)
  @objc(documentPicker:didPickDocumentAtURL:) optional func documentPicker(_ viewController: UIDocumentPickerViewController, didPickDocumentAt url: URL)
}

class UIDocumentInteractionController: NSObject {
  @objc(+interactionControllerWithURL:) convenience init(url: URL)
  weak var delegate: (any UIDocumentInteractionControllerDelegate)?
  @objc(URL) var url: URL?
  @objc(UTI) var uti: String?
  var name: String?
  @objc(presentOptionsMenuFromRect:inView:animated:) @discardableResult func presentOptionsMenu(from rect: CGRect, in view: UIView, animated: Bool) -> Bool
  @objc(presentOptionsMenuFromBarButtonItem:animated:) @discardableResult func presentOptionsMenu(from item: UIBarButtonItem, animated: Bool) -> Bool
  @objc(presentPreviewAnimated:) @discardableResult func presentPreview(animated: Bool) -> Bool
  @objc(presentOpenInMenuFromRect:inView:animated:) @discardableResult func presentOpenInMenu(from rect: CGRect, in view: UIView, animated: Bool) -> Bool
  @objc(presentOpenInMenuFromBarButtonItem:animated:) @discardableResult func presentOpenInMenu(from item: UIBarButtonItem, animated: Bool) -> Bool
}

protocol UIDocumentInteractionControllerDelegate: NSObjectProtocol {
  optional func documentInteractionControllerViewControllerForPreview(_ interactionController: UIDocumentInteractionController) -> UIViewController
  optional func documentInteractionControllerDidEndPreview(_ interactionController: UIDocumentInteractionController)
}

class UIDocument: NSObject, NSFilePresenter {
  @_cEnum(UIDocumentChangeKind, prefix: UIDocumentChange) enum ChangeKind: Int {
    case done, undone, redone, cleared
  }
  @_cEnum(UIDocumentSaveOperation, prefix: UIDocumentSave) enum SaveOperation: Int {
    case forCreating, forOverwriting
  }
  struct State: OptionSet {
    let rawValue: UInt
    static let normal, closed, inConflict, savingError, editingDisabled: State
  }
  init(fileURL: URL)
  var fileURL: URL { get }
  var localizedName: String { get }
  var documentState: UIDocument.State { get }
  func open(completionHandler: ((Bool) -> Void)? = nil)
  @objc(openWithCompletionHandler:) func open() async -> Bool
  func close(completionHandler: ((Bool) -> Void)? = nil)
  @objc(closeWithCompletionHandler:) func close() async -> Bool
  @objc(loadFromContents:ofType:error:) func load(fromContents: Any, ofType: String?) throws
  @objc(contentsForType:error:) func contents(forType: String) throws -> Any
  var undoManager: UndoManager!
  var hasUnsavedChanges: Bool { get }
  func updateChangeCount(_ changeKind: UIDocument.ChangeKind)
  @objc(saveToURL:forSaveOperation:completionHandler:) func save(to url: URL, for saveOperation: UIDocument.SaveOperation, completionHandler: ((Bool) -> Void)? = nil)
  @objc(saveToURL:forSaveOperation:completionHandler:) func save(to url: URL, for saveOperation: UIDocument.SaveOperation) async -> Bool
}

class UIColorPickerViewController: UIViewController {
  init()
  weak var delegate: (any UIColorPickerViewControllerDelegate)?
  var selectedColor: UIColor
  var supportsAlpha: Bool
}

protocol UIColorPickerViewControllerDelegate: NSObjectProtocol {
  optional func colorPickerViewControllerDidSelectColor(_ viewController: UIColorPickerViewController)
  @objc(colorPickerViewController:didSelectColor:continuously:) optional func colorPickerViewController(_ viewController: UIColorPickerViewController, didSelect color: UIColor, continuously: Bool)
  optional func colorPickerViewControllerDidFinish(_ viewController: UIColorPickerViewController)
}

class UIFontPickerViewController: UIViewController {
  weak var delegate: (any UIFontPickerViewControllerDelegate)?
  var selectedFontDescriptor: UIFontDescriptor?
}

protocol UIFontPickerViewControllerDelegate: NSObjectProtocol {
  optional func fontPickerViewControllerDidCancel(_ viewController: UIFontPickerViewController)
  optional func fontPickerViewControllerDidPickFont(_ viewController: UIFontPickerViewController)
}

class UIReferenceLibraryViewController: UIViewController {
  class func dictionaryHasDefinition(forTerm: String) -> Bool
  init(term: String)
}

class UIActivity: NSObject {
  @_cTypedef(UIActivityType) struct ActivityType: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let postToFacebook, postToTwitter, postToWeibo, message, mail, print, copyToPasteboard, assignToContact: ActivityType
    static let saveToCameraRoll, addToReadingList, postToFlickr, postToVimeo, postToTencentWeibo, airDrop, openInIBooks: ActivityType
    static let markupAsPDF, sharePlay: ActivityType
  }
  enum Category: Int {
    case action, share
  }
  class var activityCategory: UIActivity.Category { get }
  var activityType: UIActivity.ActivityType? { get }
  var activityTitle: String? { get }
  var activityImage: UIImage? { get }
  func canPerform(withActivityItems: [Any]) -> Bool
  func prepare(withActivityItems: [Any])
  var activityViewController: UIViewController? { get }
  @objc(performActivity) func perform()
  func activityDidFinish(_ completed: Bool)
}

class UIActivityViewController: UIViewController {
  typealias CompletionWithItemsHandler = (UIActivity.ActivityType?, Bool, [Any]?, (any Error)?) -> Void
  init(activityItems: [Any], applicationActivities: [UIActivity]?)
  var completionWithItemsHandler: UIActivityViewController.CompletionWithItemsHandler?
  var excludedActivityTypes: [UIActivity.ActivityType]?
}

protocol UIActivityItemSource: NSObjectProtocol {
  func activityViewControllerPlaceholderItem(_ viewController: UIActivityViewController) -> Any
  func activityViewController(_ viewController: UIActivityViewController, itemForActivityType: UIActivity.ActivityType?) -> Any?
  optional func activityViewController(_ viewController: UIActivityViewController, subjectForActivityType: UIActivity.ActivityType?) -> String
  optional func activityViewController(_ viewController: UIActivityViewController, dataTypeIdentifierForActivityType: UIActivity.ActivityType?) -> String
  optional func activityViewController(_ viewController: UIActivityViewController, thumbnailImageForActivityType: UIActivity.ActivityType?, suggestedSize: CGSize) -> UIImage?
  optional func activityViewControllerLinkMetadata(_ viewController: UIActivityViewController) -> LPLinkMetadata?
}

class UIActivityItemProvider: Operation, UIActivityItemSource {
  init(placeholderItem: Any)
  var placeholderItem: Any? { get }
  var activityType: UIActivity.ActivityType? { get }
  var item: Any { get }
}

class UICloudSharingController: UIViewController {
  @_cEnum(UICloudSharingPermissionOptions, prefix: UICloudSharingPermission) struct PermissionOptions: OptionSet {
    let rawValue: UInt
    static let allowPublic, allowPrivate, allowReadOnly, allowReadWrite: PermissionOptions
  }
  init(share: CKShare, container: CKContainer)
  weak var delegate: (any UICloudSharingControllerDelegate)?
  var share: CKShare? { get }
  var availablePermissions: UICloudSharingController.PermissionOptions
}

protocol UICloudSharingControllerDelegate: NSObjectProtocol {
  func cloudSharingController(_ sharingController: UICloudSharingController, failedToSaveShareWithError: any Error)
  @objc(itemTitleForCloudSharingController:) func itemTitle(for sharingController: UICloudSharingController) -> String?
  @objc(itemThumbnailDataForCloudSharingController:) optional func itemThumbnailData(for sharingController: UICloudSharingController) -> Data?
  @objc(itemTypeForCloudSharingController:) optional func itemType(for sharingController: UICloudSharingController) -> String?
  optional func cloudSharingControllerDidSaveShare(_ sharingController: UICloudSharingController)
  optional func cloudSharingControllerDidStopSharing(_ sharingController: UICloudSharingController)
}

class UIDocumentBrowserViewController: UIViewController, NSCoding {
  weak var delegate: (any UIDocumentBrowserViewControllerDelegate)?
  var allowsDocumentCreation: Bool
  var allowsPickingMultipleItems: Bool
}

protocol UIDocumentBrowserViewControllerDelegate: NSObjectProtocol {}

class UIVideoEditorController: UINavigationController {
  class func canEditVideo(atPath: String) -> Bool
  var videoPath: String
  var videoMaximumDuration: TimeInterval
}
