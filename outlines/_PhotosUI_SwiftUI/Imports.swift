@_exported import PhotosUI
import SwiftUI
import UniformTypeIdentifiers
