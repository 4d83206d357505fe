using System.Diagnostics.CodeAnalysis;

namespace Credence.Formats;

/// <summary>The addresses of the user's own servers.</summary>
internal static class WebAddress
{
    /// <summary>Reads a whole http or https address, with nothing in it that a page would have to escape.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out Uri? address) =>
        Uri.TryCreate(text, UriKind.Absolute, out address)
        && address.Scheme is "http" or "https"
        && !text.Any(letter => char.IsWhiteSpace(letter) || char.IsControl(letter) || "\"'<>\\".Contains(letter));
}
