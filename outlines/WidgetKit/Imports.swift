@_exported import Foundation
import SwiftUI
import AppIntents
import ActivityKit
