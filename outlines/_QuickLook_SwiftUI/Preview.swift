extension View {
  func quickLookPreview(_ item: Binding<URL?>) -> some View
  func quickLookPreview<Items: RandomAccessCollection>(_ selection: Binding<Items.Element?>, in items: Items) -> some View where Items.Element == URL
}
