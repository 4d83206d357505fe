using System.Xml.Linq;

namespace Credence.Bench.Peers;

/// <summary>Gap over time on logarithmic axes, with each solver named at the end of its line.</summary>
internal sealed class GapChart(string title, double[] limits, GapCurve[] curves)
{
    private const double Width = 760;
    private const double Height = 420;
    private const double Left = 72;
    private const double Right = Width - 200;
    private const double Top = 76;
    private const double Bottom = Height - 60;
    private const double LineHeight = 18;

    /// <summary>A logarithmic axis has no zero, so smaller gaps are drawn at this one.</summary>
    private const double LeastGap = 0.01;

    // It paints its own ground, since a page's theme need not be the one that the browser tells an image of.
    private const string Style = """

        text { font: 14px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #59636e }
        .ground { fill: #fff } .grid { stroke: #d1d9e0 } .title { font-size: 16px; font-weight: 600; fill: #1f2328 }
        .solver { fill: currentColor } .solver text { font-weight: 600; fill: currentColor }
        .solver path { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round }
        .s0 { color: #0969da } .s1 { color: #bc4c00 } .s2 { color: #1a7f37 } .s3 { color: #8250df }
        .s4 { color: #bf3989 } .s5 { color: #59636e }
        @media (prefers-color-scheme: dark) {
          text { fill: #9198a1 } .ground { fill: #0d1117 } .grid { stroke: #30363d } .title { fill: #f0f6fc }
          .s0 { color: #58a6ff } .s1 { color: #f0883e } .s2 { color: #3fb950 } .s3 { color: #bc8cff }
          .s4 { color: #f778ba } .s5 { color: #9198a1 }
        }

        """;

    private const int Colours = 6;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly LogAxis across = new(limits[0], limits[^1], Left + 20, Right - 4);
    private readonly LogAxis up = LogAxis.Around(
        [.. curves.SelectMany(curve => curve.Gaps).OfType<double>().DefaultIfEmpty(1).Select(Drawn)], Bottom, Top);

    public string ToSvg()
    {
        XElement svg = Element("svg", ("viewBox", $"0 0 {Width} {Height}"), ("width", Width), ("role", "img"));
        svg.Add(
            new XElement(Svg + "title", title),
            new XElement(Svg + "style", Style),
            Element("rect", ("class", "ground"), ("width", Width), ("height", Height), ("rx", 6)),
            Text(title, 20, 30, ("class", "title")),
            Text("Lower is better. Each limit is run separately, and both axes are logarithmic.", 20, 52),
            Axes(),
            Lines());
        return svg + "\n";
    }

    private static double Drawn(double gap) => Math.Max(gap, LeastGap);

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(each => new XAttribute(each.Name, each.Value)));

    private static XElement Text(string text, double x, double y, params (string, object)[] attributes)
    {
        XElement element = Element("text", [("x", Math.Round(x, 1)), ("y", Math.Round(y, 1)), .. attributes]);
        element.Add(text);
        return element;
    }

    private IEnumerable<XElement> Axes()
    {
        foreach (double gap in up.Ticks)
        {
            yield return Element("path", ("class", "grid"), ("d", $"M{Left} {up.At(gap)}H{Right}"));
            string label = $"{(gap <= LeastGap ? "≤" : "")}{gap:0.##}%";
            yield return Text(label, Left - 8, up.At(gap) + 5, ("text-anchor", "end"));
        }

        foreach (double limit in limits)
        {
            yield return Element("path", ("class", "grid"), ("d", $"M{across.At(limit)} {Bottom}v6"));
            yield return Text($"{limit} s", across.At(limit), Bottom + 22, ("text-anchor", "middle"));
        }

        yield return Text("Time limit", (Left + Right) / 2, Bottom + 44, ("text-anchor", "middle"));
    }

    /// <summary>From the top down, so that a name can give way to the one above it.</summary>
    private IEnumerable<XElement> Lines()
    {
        double nameAt = double.NegativeInfinity;
        foreach ((int index, GapCurve curve) in curves.Index().OrderBy(each => EndOf(each.Item)))
        {
            XElement group = Element("g", ("class", $"solver s{index % Colours}"));
            string path = "";
            foreach ((int at, double? gap) in curve.Gaps.Index())
            {
                if (gap is not null)
                {
                    (double x, double y) = (across.At(limits[at]), up.At(Drawn(gap.Value)));
                    path += $"{(at > 0 && curve.Gaps[at - 1] is not null ? 'L' : 'M')}{x} {y}";
                    group.Add(Element("circle", ("cx", x), ("cy", y), ("r", 4)));
                }
            }

            nameAt = Math.Max(nameAt + LineHeight, EndOf(curve) + 5);
            string figure = curve.Gaps[^1] is { } last ? $" {last:F2}%" : ": no result";
            group.Add(Element("path", ("d", path)), Text(curve.Solver + figure, Right + 10, nameAt));
            yield return group;
        }
    }

    private double EndOf(GapCurve curve) => curve.Gaps[^1] is { } gap ? up.At(Drawn(gap)) : Top;
}
