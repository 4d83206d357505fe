using System.Text;

namespace Credence.Formats.Tests;

/// <summary>However a file is damaged, reading it gives a result or an <see cref="InputException"/>.</summary>
public class DamagedFileTests
{
    private const int Trials = 400;

    private static readonly string[] Junk =
    [
        "", " ", "\n", "\r", "\t", "0", "1", "-1", "2", "0.5", "1e15", "1e16", "1e999", "2147483647", "2147483648",
        "NaN", "null", "true", "[]", "{}", "[[]]", "\"\"", "\"any\"", "\"", "\\", ",", ":", "#", "é",
        "\u001a", "\uFEFF", "\nEOF\n", "\nDEPOT_SECTION\n", "\nCAPACITY_SECTION\n", "\nVEHICLES_DEPOT: 1\n",
        "\nVehicle #2: 1 9\n",
    ];

    [Theory]
    [MemberData(nameof(Samples.ProblemNames), MemberType = typeof(Samples))]
    public void A_damaged_problem_is_refused_or_can_be_written_and_read_again(string sample) => Damage(
        Samples.Problems[sample],
        text => ProblemFile.Parse(text),
        problem => Assert.Equal(
            Describe.Value(problem), Describe.Value(ProblemFile.Parse(ProblemFile.ToJson(problem)))));

    [Theory]
    [InlineData(Samples.PlanJson)]
    [InlineData(Samples.Sol)]
    public void A_damaged_plan_is_refused_or_can_be_checked(string sample)
    {
        Problem problem = ProblemFile.Parse(Samples.ProblemJson);
        Damage(sample, text => PlanFile.Parse(text, problem), plan => Assert.NotNull(Checker.Check(problem, plan)));
    }

    [Fact]
    public void Random_bytes_are_refused()
    {
        Random random = new(1);
        for (int trial = 0; trial < Trials; trial++)
        {
            byte[] bytes = random.GetItems<byte>([0, 0, 0xFF, 0xFE, 0xD8, 0xC3, 0x41, 0x0A, 0x1A], random.Next(12));

            Assert.Throws<InputException>(() => ProblemFile.Parse(SourceText.Decode("junk", bytes).Whole.ToString()));
        }
    }

    private static void Damage<T>(string sample, Func<string, T> read, Action<T> use) where T : class
    {
        Random random = new(1);
        int refused = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            string text = Enumerable.Range(0, random.Next(1, 3)).Aggregate(sample, (each, _) => Damaged(each, random));
            T result = null;
            Exception error = Record.Exception(() => result = read(text));
            Assert.True(error is null or InputException, $"{error}\n{text}");
            refused += error is null ? 0 : 1;
            if (result is not null)
            {
                use(result);
            }
        }

        Assert.InRange(refused, 1, Trials - 1);
    }

    /// <summary>The text with a word, line or letter dropped, doubled, swapped or replaced by junk.</summary>
    private static string Damaged(string text, Random random)
    {
        List<string> parts = random.Next(4) switch
        {
            0 => [.. text.Select(letter => $"{letter}")],
            1 => [.. text.Split('\n').Select(line => $"{line}\n")],
            _ => Tokens(text),
        };
        int at = random.Next(parts.Count);
        parts[at] = random.Next(5) switch
        {
            0 => "",
            1 => parts[at] + parts[at],
            2 => parts[random.Next(parts.Count)],
            _ => Junk[random.Next(Junk.Length)],
        };
        return string.Concat(parts) + "\n";
    }

    private static List<string> Tokens(string text)
    {
        StringBuilder marked = new();
        foreach (char letter in text)
        {
            marked.Append(" \n,:[]{}".Contains(letter) ? $"\0{letter}\0" : $"{letter}");
        }

        return [.. marked.ToString().Split('\0', StringSplitOptions.RemoveEmptyEntries)];
    }
}
