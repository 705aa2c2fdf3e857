//! Plain copies between images.

use super::step::Step;
use crate::Rect;
use crate::gpu::{DeviceError, Image, ImageDescription, PassEnd, Recorder, Shape, Subimage};

impl Recorder {
    /// Copies all aspects of a subimage to another of the same size and format.
    pub fn copy(&mut self, source: &Subimage, target: &Subimage) {
        self.copy_area(source, target, source.padded_bounds().intersection(target.padded_bounds()));
    }

    /// Copies an area to the same place in another subimage. Depth and multisampled images are only copied whole.
    pub fn copy_area(&mut self, source: &Subimage, target: &Subimage, area: Rect) {
        self.make_room();
        self.push(Step::Copy { source: source.clone(), target: target.clone(), area }, PassEnd::Transfer);
    }

    /// Averages the samples of a colour image into a scratch image. It does not go straight to where it is wanted, since
    /// some drivers (lavapipe 22.3) resolve into layer 0 whichever layer is named.
    pub fn resolved(&mut self, source: &Subimage) -> Result<Subimage, DeviceError> {
        let target = self.scratch_like(ImageDescription { samples: 1, ..*source.image.description() })?.subimage(0, 0);
        self.push(Step::Resolve { source: source.clone(), target: target.clone() }, PassEnd::Transfer);
        Ok(target)
    }

    /// A copy of a whole image, for sampling it while it is drawn to.
    pub fn snapshot(&mut self, image: &Image) -> Result<Image, DeviceError> {
        let description = *image.description();
        let snapshot = self.scratch_like(description)?;
        for level in 0..description.levels {
            let halvings = if description.shape == Shape::Volume { level } else { 0 };
            for layer in 0..(description.layers >> halvings).max(1) {
                self.copy(&image.subimage(level, layer), &snapshot.subimage(level, layer));
            }
        }
        Ok(snapshot)
    }
}
