import counties from "../../testdata/recipes/counties.svg";
import type { FormatName } from "./formats.ts";
import ampersand from "./samples/ampersand.svg";
import balloon from "./samples/balloon.svg";
import clockwork from "./samples/clockwork.svg";
import rocket from "./samples/rocket.svg";
import sticker from "./samples/sticker.svg";
import swirl from "./samples/swirl.xaml";
import valley from "./samples/valley.svg";
import * as settings from "./settings.ts";

export interface Job {
  /** As --for takes it. The plain job has no preset. */
  name: string;
  title: string;
  purpose: string;
  icon: string;
  /** The first is the usual one. */
  formats: FormatName[];
  settings: settings.Setting[];
  sample: { name: string; text: string };
}

export const plainJob = "plain";

export const jobs: Job[] = [
  {
    name: "laser",
    title: "Laser",
    purpose: "True size, welded, each line cut once, and holes before their part.",
    icon: "M8 3h8v4l-3 3h-2L8 7zM12 13v7M3 20h6M15 20h6M8 16l-2-2M16 16l2-2",
    formats: ["dxf", "svg", "gcode"],
    settings: settings.laserSettings,
    sample: { name: "clockwork.svg", text: clockwork },
  },
  {
    name: "plotter",
    title: "Plotter",
    purpose: "No hidden lines, a pen for each colour, and the least travel.",
    icon: "M17 3l4 4-9 9-5 1 1-5zM14.5 5.5l4 4M3 21c3-3 4 1 8-.5s5 .5 8 0",
    formats: ["hpgl", "svg", "gcode"],
    settings: settings.plotterSettings,
    sample: { name: "valley.svg", text: valley },
  },
  {
    name: "vinyl",
    title: "Vinyl",
    purpose: "Strokes become outlines, and each colour is welded into one piece.",
    icon: "M21 12a9 9 0 1 0-9 9zM21 12c-6-1-10 3-9 9",
    formats: ["svg", "hpgl", "dxf", "gcode"],
    settings: settings.vinylSettings,
    sample: { name: "sticker.svg", text: sticker },
  },
  {
    name: "map",
    title: "Map",
    purpose: "A feature for each region, with few points and no gaps between neighbours.",
    icon: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
    formats: ["geojson", "svg", "json"],
    settings: settings.mapSettings,
    sample: { name: "counties.svg", text: counties },
  },
  {
    name: "game",
    title: "Game",
    purpose: "One silhouette, in few convex pieces that a physics engine takes.",
    icon: "M12 3l9 6-3 11H6L3 9zM12 3L6 20M12 3l6 17",
    formats: ["json"],
    settings: settings.gameSettings,
    sample: { name: "rocket.svg", text: rocket },
  },
  {
    name: "font",
    title: "Font",
    purpose: "One filled outline of curves, wound as a glyph must be.",
    icon: "M6 20L12 4l6 16M8.5 14h7M3.5 20h5M15.5 20h5",
    formats: ["svg", "path", "json"],
    settings: settings.fontSettings,
    sample: { name: "ampersand.svg", text: ampersand },
  },
  {
    name: "web",
    title: "Web, app",
    purpose: "The smallest file with the same picture, theming and accessible name.",
    icon: "M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14",
    formats: ["svg", "xaml", "android", "json"],
    settings: settings.webSettings,
    sample: { name: "balloon.svg", text: balloon },
  },
  {
    name: plainJob,
    title: "Flatten",
    purpose: "Curves become lines or simpler curves, and nothing else changes.",
    icon: "M3 18h3v3H3zM6.5 6.5h3v3h-3zM18 3h3v3h-3zM5 18l2.5-8.5M9.5 7.5L18 5",
    formats: ["svg", "json", "csv", "path", "dxf", "gcode", "hpgl", "geojson", "xaml", "android"],
    settings: settings.plainSettings,
    sample: { name: "swirl.xaml", text: swirl },
  },
];
