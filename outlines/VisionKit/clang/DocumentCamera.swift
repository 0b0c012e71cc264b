#if !os(macOS)
class VNDocumentCameraViewController: UIViewController {
  weak var delegate: (any VNDocumentCameraViewControllerDelegate)?
  class var isSupported: Bool { get }
}

class VNDocumentCameraScan: NSObject {
  var pageCount: Int { get }
  var title: String { get }
  @objc(imageOfPageAtIndex:) func imageOfPage(at index: Int) -> UIImage
}

protocol VNDocumentCameraViewControllerDelegate: NSObjectProtocol {
  @objc(documentCameraViewController:didFinishWithScan:) optional func documentCameraViewController(_ viewController: VNDocumentCameraViewController, didFinishWith scan: VNDocumentCameraScan)
  optional func documentCameraViewControllerDidCancel(_ viewController: VNDocumentCameraViewController)
  optional func documentCameraViewController(_ viewController: VNDocumentCameraViewController, didFailWithError error: any Error)
}
#endif
