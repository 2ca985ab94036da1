export interface Format {
  title: string;
  extension: string;
  /** Whether several drawings can be one document. */
  bundles?: true;
  /** Whether the extension alone does not tell the format. */
  needsName?: true;
}

const table = {
  svg: { title: "SVG", extension: "svg", bundles: true },
  json: { title: "JSON", extension: "json", bundles: true },
  csv: { title: "CSV", extension: "csv" },
  path: { title: "Path data", extension: "path" },
  dxf: { title: "DXF", extension: "dxf" },
  gcode: { title: "G-code", extension: "gcode" },
  hpgl: { title: "HPGL", extension: "hpgl" },
  geojson: { title: "GeoJSON", extension: "geojson" },
  xaml: { title: "XAML", extension: "xaml", bundles: true },
  android: { title: "Android", extension: "xml", needsName: true },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof table;
export const formats: Record<FormatName, Format> = table;
