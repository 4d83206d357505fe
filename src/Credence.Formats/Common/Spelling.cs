namespace Credence.Formats;

/// <summary>Shows the user's words in messages, and finds what a mistyped one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestShown = 60;

    public static string Quote(string text) => $"\"{Excerpt(text)}\"";

    /// <summary>The start of a text on one line, with nothing in it that a terminal would obey.</summary>
    public static string Excerpt(string text)
    {
        string tidy = string.Join(' ', text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        string shown = text.Any(char.IsControl) ? tidy : text;
        return string.Concat(shown.Take(LongestShown).Select(letter => char.IsControl(letter) ? '?' : letter))
            + (shown.Length > LongestShown ? "…" : "");
    }

    /// <summary>The end of a message about an unknown word: the nearest known one, or else all of them.</summary>
    public static string Suggest(string word, IReadOnlyList<string> known) => Nearest(word, known) is { } nearest
        ? $"did you mean \"{nearest}\"?"
        : $"use one of {string.Join(", ", known)}.";

    /// <summary>The known word that is a few edits away, or that holds the word or is held by it.</summary>
    public static string? Nearest(string word, IReadOnlyList<string> known)
    {
        if (word.Length > LongestShown)
        {
            return null;
        }

        string typed = word.ToUpperInvariant();
        return known
            .Select(each => (Word: each, Edits: EditDistance(typed, each.ToUpperInvariant())))
            .Where(each => each.Edits <= Math.Clamp(word.Length / 3, 1, 3) || Overlap(word, each.Word))
            .OrderBy(each => each.Edits)
            .Select(each => each.Word)
            .FirstOrDefault();
    }

    private static bool Overlap(string one, string other) => Math.Min(one.Length, other.Length) >= 3
        && (one.Contains(other, StringComparison.OrdinalIgnoreCase)
            || other.Contains(one, StringComparison.OrdinalIgnoreCase));

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour.</summary>
    public static int EditDistance(string from, string to)
    {
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                    edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
