#if !os(macOS)
protocol QLPreviewItem: NSObjectProtocol {
  var previewItemURL: URL? { get }
  optional var previewItemTitle: String? { get }
}

extension NSURL: QLPreviewItem {}

enum QLPreviewItemEditingMode: Int {
  case disabled, updateContents, createCopy
}

class QLPreviewController: UIViewController {
  @objc(canPreviewItem:) class func canPreview(_ previewItem: any QLPreviewItem) -> Bool
  weak var dataSource: (any QLPreviewControllerDataSource)?
  weak var delegate: (any QLPreviewControllerDelegate)?
  func reloadData()
  func refreshCurrentPreviewItem()
  var currentPreviewItemIndex: Int
}

protocol QLPreviewControllerDataSource {
  @objc(numberOfPreviewItemsInPreviewController:) func numberOfPreviewItems(in previewController: QLPreviewController) -> Int
  @objc(previewController:previewItemAtIndex:) func previewController(_ previewController: QLPreviewController, previewItemAt index: Int) -> any QLPreviewItem
}

protocol QLPreviewControllerDelegate: NSObjectProtocol {
  optional func previewControllerWillDismiss(_ previewController: QLPreviewController)
  optional func previewControllerDidDismiss(_ previewController: QLPreviewController)
  @objc(previewController:editingModeForPreviewItem:) optional func previewController(_ previewController: QLPreviewController, editingModeFor previewItem: any QLPreviewItem) -> QLPreviewItemEditingMode
}
#endif
