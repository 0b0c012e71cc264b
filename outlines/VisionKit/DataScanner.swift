#if !os(macOS)
enum RecognizedItem: Identifiable {
  struct Text: Identifiable {
    var id: UUID { get }
    var transcript: String { get }
  }
  struct Barcode: Identifiable {
    var id: UUID { get }
    var payloadStringValue: String? { get }
    var observation: VNBarcodeObservation { get }
  }
  case text(RecognizedItem.Text)
  case barcode(RecognizedItem.Barcode)
  var id: UUID { get }
}

@objc class DataScannerViewController: UIViewController {
  struct RecognizedDataType: Hashable {
    static func barcode(symbologies: [VNBarcodeSymbology] = []) -> RecognizedDataType
    static func text(languages: [String] = [], textContentType: DataScannerViewController.TextContentType? = nil) -> RecognizedDataType
  }
  enum TextContentType: Hashable {
    case URL, dateTimeDuration, emailAddress, flightNumber, fullStreetAddress, shipmentTrackingNumber, telephoneNumber, currency
  }
  enum QualityLevel: Hashable {
    case balanced, fast, accurate
  }
  enum ScanningUnavailable: Error, Hashable {
    case unsupported, cameraRestricted
  }
  init(recognizedDataTypes: Set<RecognizedDataType>, qualityLevel: QualityLevel = .balanced, recognizesMultipleItems: Bool = false, isHighFrameRateTrackingEnabled: Bool = true, isPinchToZoomEnabled: Bool = true, isGuidanceEnabled: Bool = true, isHighlightingEnabled: Bool = false)
  class var isSupported: Bool { get }
  class var isAvailable: Bool { get }
  weak var delegate: (any DataScannerViewControllerDelegate)?
  var isScanning: Bool { get }
  var overlayContainerView: UIView { get }
  func startScanning() throws
  func stopScanning()
  func capturePhoto() async throws -> UIImage
}

protocol DataScannerViewControllerDelegate: AnyObject {
  func dataScanner(_ viewController: DataScannerViewController, didTapOn item: RecognizedItem)
  func dataScanner(_ viewController: DataScannerViewController, didAdd addedItems: [RecognizedItem], allItems: [RecognizedItem])
  func dataScanner(_ viewController: DataScannerViewController, didUpdate updatedItems: [RecognizedItem], allItems: [RecognizedItem])
  func dataScanner(_ viewController: DataScannerViewController, didRemove removedItems: [RecognizedItem], allItems: [RecognizedItem])
  func dataScanner(_ viewController: DataScannerViewController, becameUnavailableWithError error: DataScannerViewController.ScanningUnavailable)
}
#endif
