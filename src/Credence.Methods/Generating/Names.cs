namespace Credence.Methods.Generating;

/// <summary>Ids and titles for generated problems, the same in every locale.</summary>
internal static class Names
{
    public static string Numbered(string word, int index) => FormattableString.Invariant($"{word}{index + 1}");

    public static string Title(string kind, string? detail, int seed) =>
        FormattableString.Invariant($"{$"{kind} {detail}".TrimEnd()}, seed {seed}");
}
