@_cTypedef struct NLLanguage: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let undetermined, arabic, bulgarian, catalan, croatian, czech, danish, dutch, english, finnish, french: NLLanguage
  static let german, greek, hebrew, hindi, hungarian, indonesian, italian, japanese, korean, malay, norwegian: NLLanguage
  static let persian, polish, portuguese, romanian, russian, simplifiedChinese, slovak, spanish, swedish: NLLanguage
  static let thai, traditionalChinese, turkish, ukrainian, urdu, vietnamese: NLLanguage
}

@_cTypedef struct NLTag: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let word, punctuation, whitespace, other, noun, verb, adjective, adverb, pronoun, determiner, particle: NLTag
  static let preposition, number, conjunction, interjection, classifier, idiom, otherWord, sentenceTerminator: NLTag
  static let personalName, placeName, organizationName: NLTag
}

@_cTypedef struct NLTagScheme: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let tokenType, lexicalClass, nameType, nameTypeOrLexicalClass, lemma, language, script, sentimentScore: NLTagScheme
}

enum NLTokenUnit: Int {
  case word, sentence, paragraph, document
}

enum NLDistanceType: Int {
  case cosine
}

typealias NLDistance = Double

class NLLanguageRecognizer: NSObject {
  init()
  @objc(dominantLanguageForString:) class func dominantLanguage(for string: String) -> NLLanguage?
  func processString(_ string: String)
  func reset()
  var dominantLanguage: NLLanguage? { get }
  var languageConstraints: [NLLanguage]
}

class NLTokenizer: NSObject {
  @_cEnum(NLTokenizerAttributes, prefix: NLTokenizerAttribute) struct Attributes: OptionSet {
    let rawValue: UInt
    static let numeric, symbolic, emoji: Attributes
  }
  init(unit: NLTokenUnit)
  var string: String?
  func setLanguage(_ language: NLLanguage)
}

class NLTagger: NSObject {
  @_cEnum(NLTaggerOptions, prefix: NLTagger) struct Options: OptionSet {
    let rawValue: UInt
    static let omitWords, omitPunctuation, omitWhitespace, omitOther, joinNames, joinContractions: Options
  }
  init(tagSchemes: [NLTagScheme])
  var string: String?
  var dominantLanguage: NLLanguage? { get }
}

class NLEmbedding: NSObject {
  @objc(wordEmbeddingForLanguage:) class func wordEmbedding(for language: NLLanguage) -> NLEmbedding?
  @objc(wordEmbeddingForLanguage:revision:) class func wordEmbedding(for language: NLLanguage, revision: Int) -> NLEmbedding?
  @objc(sentenceEmbeddingForLanguage:) class func sentenceEmbedding(for language: NLLanguage) -> NLEmbedding?
  @objc(sentenceEmbeddingForLanguage:revision:) class func sentenceEmbedding(for language: NLLanguage, revision: Int) -> NLEmbedding?
  @objc(containsString:) func contains(_ string: String) -> Bool
  var dimension: Int { get }
  var vocabularySize: Int { get }
}
