//! The grid that shows all of a drawable's buffers.

use relicgl::ColorBuffer::*;
use relicgl::*;

use crate::common::*;
use crate::reference::*;

const DRAWN: [u8; 4] = [255, 160, 0, 255];
const READ: [u8; 4] = [0, 200, 255, 255];
const LABEL: [u8; 4] = [230, 230, 230, 255];

struct Shown(Picture);

impl Shown {
    fn of(scene: &Scene) -> Self {
        Self(scene.drawable.snapshot().unwrap())
    }

    /// Rows count from the top.
    fn at(&self, x: i32, y: i32) -> [u8; 4] {
        self.0.rgba.as_chunks().0[(y * self.0.width as i32 + x) as usize]
    }

    /// The box around all pixels of a colour.
    fn find(&self, color: [u8; 4]) -> Option<Rect> {
        let all = (0..self.0.height as i32).flat_map(|y| (0..self.0.width as i32).map(move |x| (x, y)));
        let (xs, ys): (Vec<_>, Vec<_>) = all.filter(|&(x, y)| self.at(x, y) == color).unzip();
        let (x, y) = (*xs.iter().min()?, *ys.iter().min()?);
        Some(Rect::new(x, y, xs.iter().max()? - x + 1, ys.iter().max()? - y + 1))
    }

    /// Whether a picture is framed as drawn to, and as read.
    fn marks(&self, picture: Rect) -> [bool; 2] {
        [self.at(picture.x - 1, picture.y) == DRAWN, self.at(picture.x - 2, picture.y) == READ]
    }

    /// The lettering above a picture.
    fn label(&self, picture: Rect) -> Vec<bool> {
        (4..12).flat_map(|up| (0..70).map(move |x| self.at(picture.x + x, picture.y - up) == LABEL)).collect()
    }
}

fn grid_scene(config: Config) -> Scene {
    let scene = Scene::in_pixels(config, 421, 303);
    scene.drawable.set_planes_shown(true);
    scene
}

fn own_color(index: usize) -> [u8; 4] {
    [20 + 25 * index as u8, 77, 33, 255]
}

#[test]
fn each_plane_has_a_labelled_cell_in_order_and_the_selected_ones_are_marked() {
    for config in [EVERYTHING, Config { multisample: true, aux_buffers: 1, ..EVERYTHING }, Config::default()] {
        let (mut scene, planes) = (grid_scene(config), planes_of(config).into_iter().collect::<Vec<_>>());
        for (draw, read) in [(0, planes.len() - 1), (planes.len() / 2, planes.len() / 2)] {
            for (index, &plane) in planes.iter().enumerate() {
                scene.draw_buffer(plane).unwrap();
                scene.fill(own_color(index));
            }
            scene.draw_buffer(planes[draw]).unwrap();
            scene.read_buffer(planes[read]).unwrap();
            scene.swap_buffers().unwrap();

            let shown = Shown::of(&scene);
            let cells: Vec<_> = (0..planes.len()).map(|index| shown.find(own_color(index)).unwrap()).collect();
            assert!(cells.is_sorted_by_key(|cell| (cell.y, cell.x)), "{cells:?}");
            for (index, &cell) in cells.iter().enumerate() {
                assert!(cell.width > 80 && (cell.width * 303 / 421 - cell.height).abs() <= 1, "{cell:?}");
                assert_eq!(shown.marks(cell), [index == draw, index == read], "{}", planes[index]);
                assert!(shown.label(cell).contains(&true));
                assert!(cells[..index].iter().all(|&other| shown.label(other) != shown.label(cell)));
            }
        }
    }
}

#[test]
fn depth_and_stencil_are_upright_and_spread_over_the_visible_range() {
    for multisample in [false, true] {
        let mut scene = grid_scene(Config { multisample, ..PLAIN });
        scene.clear(BufferMask::DEPTH).unwrap();
        scene.enable(Capability::DepthTest).unwrap();
        scene.enable(Capability::StencilTest).unwrap();
        scene.stencil_op(StencilOp::Keep, StencilOp::Keep, StencilOp::Increment).unwrap();
        scene.set_color(BLUE);
        // Depths of 0.995 at the bottom left and 0.99 at the top left.
        scene.quad(Rect::new(0, 0, 100, 303), -0.99);
        scene.quad(Rect::new(0, 150, 100, 153), -0.98);
        scene.flush().unwrap();

        let shown = Shown::of(&scene);
        let [near, far, twice, once] =
            [WHITE, [64, 64, 64, 255], [0, 74, 255, 255], RED].map(|it| shown.find(it).unwrap());
        for (upper, lower) in [(near, far), (twice, once)] {
            assert!(upper.x == lower.x && upper.y + upper.height <= lower.y, "{upper:?} {lower:?}");
            assert_eq!(shown.at(upper.x + upper.width + 5, upper.y), BLACK);
        }
    }
}

#[test]
fn a_program_that_never_swaps_still_shows_where_it_drew() {
    let mut scene = grid_scene(EVERYTHING);
    scene.flush().unwrap();
    scene.draw_buffer(Aux2).unwrap();
    for (frames, color) in [(1, GREEN), (2, BLUE)] {
        scene.set_color(color);
        scene.quad(Rect::new(0, 0, 421, 303), 0.0);
        scene.flush().unwrap();
        scene.flush().unwrap();
        let shown = Shown::of(&scene);
        assert_eq!(
            (scene.drawable.presented_frames(), shown.marks(shown.find(color).unwrap())),
            (frames, [true, false])
        );
    }
    scene.swap_buffers().unwrap();
    scene.fill(RED);
    scene.flush().unwrap();
    assert_eq!(scene.drawable.presented_frames(), 3);
    scene.drawable.set_planes_shown(false);
    assert_eq!(Shown::of(&scene).find(LABEL), Option::None);
}

#[test]
fn indices_show_through_the_palette_and_any_size_will_do() {
    let mut scene = grid_scene(Config { color_index: true, stereo: true, depth: true, ..Config::default() });
    scene.drawable.set_palette(&[[9, 8, 7]]);
    scene.flush().unwrap();
    assert!(Shown::of(&scene).find([9, 8, 7, 255]).is_some());
    for (width, height) in [(1, 1), (2, 900), (900, 2), (40, 60)] {
        scene.drawable.resize(width, height).unwrap();
        scene.clear(BufferMask::COLOR).unwrap();
        scene.flush().unwrap();
        assert_eq!(Shown::of(&scene).0.rgba.len() as u32, 4 * width * height);
    }
}
