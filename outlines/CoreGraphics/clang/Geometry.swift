let CGPointZero: CGPoint
let CGSizeZero: CGSize
let CGRectZero, CGRectNull, CGRectInfinite: CGRect
let CGAffineTransformIdentity: CGAffineTransform
func CGPointMake(_ x: CGFloat, _ y: CGFloat) -> CGPoint
func CGSizeMake(_ width: CGFloat, _ height: CGFloat) -> CGSize
func CGVectorMake(_ dx: CGFloat, _ dy: CGFloat) -> CGVector
func CGRectMake(_ x: CGFloat, _ y: CGFloat, _ width: CGFloat, _ height: CGFloat) -> CGRect
func CGRectGetMinX(_ rect: CGRect) -> CGFloat
func CGRectGetMidX(_ rect: CGRect) -> CGFloat
func CGRectGetMaxX(_ rect: CGRect) -> CGFloat
func CGRectGetMinY(_ rect: CGRect) -> CGFloat
func CGRectGetMidY(_ rect: CGRect) -> CGFloat
func CGRectGetMaxY(_ rect: CGRect) -> CGFloat
func CGRectGetWidth(_ rect: CGRect) -> CGFloat
func CGRectGetHeight(_ rect: CGRect) -> CGFloat
func CGPointEqualToPoint(_ point1: CGPoint, _ point2: CGPoint) -> Bool
func CGPointApplyAffineTransform(_ point: CGPoint, _ t: CGAffineTransform) -> CGPoint
func CGSizeEqualToSize(_ size1: CGSize, _ size2: CGSize) -> Bool
func CGSizeApplyAffineTransform(_ size: CGSize, _ t: CGAffineTransform) -> CGSize
func CGRectEqualToRect(_ rect1: CGRect, _ rect2: CGRect) -> Bool
func CGRectApplyAffineTransform(_ rect: CGRect, _ t: CGAffineTransform) -> CGRect
func CGRectInset(_ rect: CGRect, _ dx: CGFloat, _ dy: CGFloat) -> CGRect
func CGRectOffset(_ rect: CGRect, _ dx: CGFloat, _ dy: CGFloat) -> CGRect
func CGRectUnion(_ r1: CGRect, _ r2: CGRect) -> CGRect
func CGRectIntersection(_ r1: CGRect, _ r2: CGRect) -> CGRect
func CGRectContainsRect(_ rect1: CGRect, _ rect2: CGRect) -> Bool
func CGRectIntersectsRect(_ rect1: CGRect, _ rect2: CGRect) -> Bool
func CGRectIsEmpty(_ rect: CGRect) -> Bool
func CGRectIsNull(_ rect: CGRect) -> Bool
func CGRectContainsPoint(_ rect: CGRect, _ point: CGPoint) -> Bool
func CGAffineTransformMakeScale(_ x: CGFloat, _ y: CGFloat) -> CGAffineTransform
func CGAffineTransformMakeTranslation(_ x: CGFloat, _ y: CGFloat) -> CGAffineTransform
func CGAffineTransformMakeRotation(_ angle: CGFloat) -> CGAffineTransform
func CGAffineTransformScale(_ t: CGAffineTransform, _ x: CGFloat, _ y: CGFloat) -> CGAffineTransform
func CGAffineTransformTranslate(_ t: CGAffineTransform, _ x: CGFloat, _ y: CGFloat) -> CGAffineTransform
func CGAffineTransformRotate(_ t: CGAffineTransform, _ angle: CGFloat) -> CGAffineTransform
func CGAffineTransformConcat(_ t1: CGAffineTransform, _ t2: CGAffineTransform) -> CGAffineTransform
