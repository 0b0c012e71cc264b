@_exported import Foundation

import AVFAudio
