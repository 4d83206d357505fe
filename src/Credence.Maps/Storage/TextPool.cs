namespace Credence.Maps.Storage;

/// <summary>Numbers texts, so that each is kept once. Number 0 is the empty text, and stands for none.</summary>
internal sealed class TextPool
{
    private readonly OrderedDictionary<string, int> numbers = new() { [""] = 0 };

    public int Add(string? text)
    {
        numbers.TryAdd(text ?? "", 0, out int number);
        return number;
    }

    public string[] ToArray() => [.. numbers.Keys];
}
