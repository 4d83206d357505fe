namespace Credence.Formats.Tests;

internal static class Refused
{
    /// <summary>Asserts that an action fails at exactly this place, for a reason that holds these words.</summary>
    public static void At(string place, string words, Action action)
    {
        InputException error = Assert.Throws<InputException>(action);
        Assert.True(error.Place == place && error.Reason.Contains(words), error.Message);
    }

    public static void Problem(string text, string place, string words, ReadOptions options = null) =>
        At(place, words, () => ProblemFile.Parse(text, options));
}
