using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Credence.Formats;

/// <summary>Writes a plan as one web page that holds its own data, styles and scripts, and so works offline.</summary>
internal static partial class ReportWriter
{
    /// <summary>In the order of the cascade.</summary>
    private static readonly string[] Styles =
        ["theme.css", "controls.css", "layout.css", "map.css", "tables.css", "charts.css", "print.css"];

    /// <summary>They share one scope, and each may use those before it as it loads.</summary>
    private static readonly string[] Scripts =
    [
        "data.js", "numbers.js", "format.js", "elements.js", "table.js", "view.js", "symbols.js", "timeline.js",
        "projection.js", "camera.js", "visit-numbers.js", "painter.js", "background.js", "streets.js", "scene.js",
        "gestures.js", "popup.js", "map.js", "summary.js", "route-list.js", "overview.js", "load.js", "route.js",
        "left-out.js", "warnings.js", "sweep.js", "backtest.js", "driver-sheets.js", "glossary.js", "start.js",
    ];

    public static void Write(CheckedPlan plan, WriteOptions options, TextWriter output)
    {
        MapPlaces places = new(plan.Problem);
        BaseMap? baseMap = places.OnGlobe && options.Tiles is { } tiles ? new BaseMap(tiles) : null;
        string data = TextOutput.ToText(text => ReportData.Write(plan, options, places, baseMap, text));
        string styles = string.Join('\n', Styles.Select(Embedded));
        string scripts = string.Join('\n', Scripts.Select(Embedded));
        Dictionary<string, string> slots = new()
        {
            ["policy"] = WebUtility.HtmlEncode(Policy(styles, scripts, baseMap)),
            ["title"] = WebUtility.HtmlEncode(
                string.IsNullOrWhiteSpace(plan.Problem.Name) ? "Route plan" : plan.Problem.Name),
            ["styles"] = styles,
            ["scripts"] = scripts,

            // Only "<" can end a script element or open a comment in it, and JSON has it only inside strings.
            ["data"] = data.Replace("<", @"\u003c", StringComparison.Ordinal),
        };

        // In one pass, so that a slot's name in the user's text is not filled in turn.
        output.Write(Slot().Replace(Embedded("page.html"), slot => slots[slot.Groups[1].Value]));
    }

    /// <summary>Lets the browser run this page's own code and nothing else, and fetch nothing but the tiles.</summary>
    private static string Policy(string styles, string scripts, BaseMap? baseMap) =>
        $"default-src 'none'; base-uri 'none'; form-action 'none'; style-src '{Hash(styles)}'; "
        + $"script-src '{Hash(scripts)}'; img-src data: {baseMap?.Source}".TrimEnd();

    private static string Hash(string code) =>
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(code)))}";

    /// <summary>Browsers turn every line ending into a line feed before they hash.</summary>
    private static string Embedded(string name)
    {
        using StreamReader file = new(typeof(ReportWriter).Assembly.GetManifestResourceStream($"Report/{name}")
            ?? throw new InvalidOperationException($"{name} is not embedded."));
        return file.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Slot();
}
