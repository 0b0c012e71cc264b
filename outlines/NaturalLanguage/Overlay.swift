extension NLLanguageRecognizer {
  func languageHypotheses(withMaximum maxHypotheses: Int) -> [NLLanguage: Double]
  var languageHints: [NLLanguage: Double]
}

extension NLTokenizer {
  func tokens(for range: Range<String.Index>) -> [Range<String.Index>]
  func tokenRange(at index: String.Index) -> Range<String.Index>
  func tokenRange(for range: Range<String.Index>) -> Range<String.Index>
  func enumerateTokens(in range: Range<String.Index>, using block: (Range<String.Index>, NLTokenizer.Attributes) -> Bool)
}

extension NLTagger {
  func tag(at index: String.Index, unit: NLTokenUnit, scheme: NLTagScheme) -> (NLTag?, Range<String.Index>)
  func tags(in range: Range<String.Index>, unit: NLTokenUnit, scheme: NLTagScheme, options: NLTagger.Options = []) -> [(NLTag?, Range<String.Index>)]
  func enumerateTags(in range: Range<String.Index>, unit: NLTokenUnit, scheme: NLTagScheme, options: NLTagger.Options = [], using block: (NLTag?, Range<String.Index>) -> Bool)
  func setLanguage(_ language: NLLanguage, range: Range<String.Index>)
}

extension NLEmbedding {
  func vector(for string: String) -> [Double]?
  func distance(between firstString: String, and secondString: String, distanceType: NLDistanceType = .cosine) -> NLDistance
  func neighbors(for string: String, maximumCount maxCount: Int, distanceType: NLDistanceType = .cosine) -> [(String, NLDistance)]
  func neighbors(for vector: [Double], maximumCount maxCount: Int, distanceType: NLDistanceType = .cosine) -> [(String, NLDistance)]
}
