extension VNFaceLandmarkRegion2D {
  var normalizedPoints: [CGPoint] { get }
  func pointsInImage(imageSize: CGSize) -> [CGPoint]
}

extension VNRecognizedText {
  func boundingBox(for range: Range<String.Index>) throws -> VNRectangleObservation?
}
