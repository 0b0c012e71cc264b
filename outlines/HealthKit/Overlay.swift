extension HKHealthStore {
  func requestAuthorization(toShare typesToShare: Set<HKSampleType>, read typesToRead: Set<HKObjectType>) async throws
}

extension HKQuantityType {
  convenience init(_ identifier: HKQuantityTypeIdentifier)
}

extension HKCategoryType {
  convenience init(_ identifier: HKCategoryTypeIdentifier)
}

extension HKCharacteristicType {
  convenience init(_ identifier: HKCharacteristicTypeIdentifier)
}
