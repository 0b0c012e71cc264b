@_exported import MapKit
import SwiftUI
