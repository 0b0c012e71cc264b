struct PHPickerFilter: Equatable, Hashable {
  static let images, videos, livePhotos, depthEffectPhotos, bursts, panoramas, screenshots, screenRecordings, slomoVideos, timelapseVideos, cinematicVideos: PHPickerFilter
  static func any(of subfilters: [PHPickerFilter]) -> PHPickerFilter
  static func all(of subfilters: [PHPickerFilter]) -> PHPickerFilter
  static func not(_ pickerFilter: PHPickerFilter) -> PHPickerFilter
}

struct PHPickerConfiguration: Equatable, Hashable {
  enum AssetRepresentationMode: Hashable {
    case automatic, current, compatible
  }
  enum Selection: Hashable {
    case `default`, ordered, continuous, continuousAndOrdered
  }
  var preferredAssetRepresentationMode: AssetRepresentationMode
  var selection: Selection
  var selectionLimit: Int
  var filter: PHPickerFilter?
  var preselectedAssetIdentifiers: [String]
  init()
  init(photoLibrary: PHPhotoLibrary)
}

struct PHPickerResult: Equatable, Hashable {
  let itemProvider: NSItemProvider
  let assetIdentifier: String?
}

@preconcurrency protocol PHPickerViewControllerDelegate: AnyObject {
  func picker(_ picker: PHPickerViewController, didFinishPicking results: [PHPickerResult])
}

extension PHPickerViewController {
  convenience init(configuration: PHPickerConfiguration)
  var configuration: PHPickerConfiguration { get }
  weak var delegate: (any PHPickerViewControllerDelegate)?
}
