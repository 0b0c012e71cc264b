#if os(macOS)
class PHPickerViewController: NSViewController {}
#else

class PHPickerViewController: UIViewController {}

class PHLivePhotoView: UIView {
  var livePhoto: PHLivePhoto?
  var isMuted: Bool
  func stopPlayback()
}

extension PHPhotoLibrary {
  @objc(presentLimitedLibraryPickerFromViewController:) func presentLimitedLibraryPicker(from viewController: UIViewController)
  @objc(presentLimitedLibraryPickerFromViewController:completionHandler:) func presentLimitedLibraryPicker(from viewController: UIViewController, completionHandler: @escaping ([String]) -> Void)
  @objc(presentLimitedLibraryPickerFromViewController:completionHandler:) func presentLimitedLibraryPicker(from viewController: UIViewController) async -> [String]
}
#endif
