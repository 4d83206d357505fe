using System.Text.Json;

namespace Credence.Cli.Tests;

/// <summary>What a run of the command left behind.</summary>
public sealed record Outcome(int Code, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);

    public double Cost => Json.GetProperty("cost").GetProperty("total").GetDouble();

    public string[] Lines => Output.ReplaceLineEndings("\n").Split('\n');

    /// <summary>The output with its wrapping and alignment undone.</summary>
    public string Words => string.Join(' ', Output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Bad input: exit 2, nothing on standard output, and one line that has all these parts.</summary>
    public void AssertRefused(params string[] parts)
    {
        Assert.Equal((2, ""), (Code, Output));
        AssertError(parts);
    }

    public void AssertError(params string[] parts)
    {
        string line = Assert.Single(Error.TrimEnd().Split('\n'));
        Assert.StartsWith("credence: ", line);
        Assert.All(parts, part => Assert.Contains(part, line));
    }
}
