using System.Globalization;

namespace Credence.Cli.Flags;

/// <summary>Levels above 0 and at most 1, with commas between them.</summary>
internal readonly record struct LevelList(double[] Values)
{
    public static LevelList? Parse(string text)
    {
        double[] values = [.. text.Split(',').Select(part =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double level) ? level : 0)];
        return values.All(level => level is > 0 and <= 1) ? new LevelList(values) : null;
    }
}
