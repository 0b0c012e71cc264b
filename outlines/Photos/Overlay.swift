extension PHChange {
  func changeDetails<T: PHObject>(for fetchResult: PHFetchResult<T>) -> PHFetchResultChangeDetails<T>?
  func changeDetails<T: PHObject>(for object: T) -> PHObjectChangeDetails<T>?
}
