using System.Globalization;

namespace Credence;

/// <summary>Numbers and names as messages spell them, the same in every locale.</summary>
internal static class Wording
{
    private const int MostNamesListed = 8;

    /// <summary>A value that the user gave, digit for digit.</summary>
    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A value that we worked out, without the noise of binary fractions.</summary>
    public static string Figure(double value) =>
        value.ToString(Math.Abs(value) < 1 ? "G3" : "0.##", CultureInfo.InvariantCulture);

    /// <summary>A quantity with its unit, such as "114 kg".</summary>
    public static string Quantity(double value, string dimension) => $"{Figure(value)} {dimension}".TrimEnd();

    /// <summary>A time of day in both spellings, since a problem may use either.</summary>
    public static string Time(double minutes)
    {
        long whole = (long)Math.Round(minutes);
        return FormattableString.Invariant($"{whole / 60:00}:{whole % 60:00} (minute {Figure(minutes)})");
    }

    public static string List(IEnumerable<string> names)
    {
        string[] first = [.. names.Take(MostNamesListed + 1).Select(name => $"\"{name}\"")];
        return string.Join(", ", first.Take(MostNamesListed)) + (first.Length > MostNamesListed ? ", …" : "");
    }
}
