using System.Text;
using CsCheck;

namespace Credence.Formats.Tests;

/// <summary>Small texts are streamed here through a tiny buffer, so that every token meets its edge.</summary>
public sealed class MatrixExtractorTests
{
    private const string Text = """
        {"periods": ["am", "pm"],
         "travel": {"locations": ["yard", "distance"],
          "distance": [[0, 12.5],
                       [null, 0]],
          "periods": {"pm": {"d\u0075ration": [[0, [1, 2e0, 3.25]],
                                          [4, 0]]}}},
         "depots": [{"id": "yard"}], "vehicles": [{"id": "van"}],
         "stops": [{"id": "distance", "delivery": 1}]}
        """;

    [Fact]
    public void The_problem_is_the_same_as_when_it_is_read_whole() => Assert.All(Enumerable.Range(4, 60), buffer =>
    {
        SourceText source = Streamed($"\uFEFF{Text}\r\n", buffer);

        Assert.Equal(2, source.Extracted.Count);
        Assert.Equal(ProblemFile.ToJson(ProblemFile.Parse(Text)), ProblemFile.ToJson(ProblemJsonReader.Read(source)));
    });

    [Fact]
    public void A_fault_after_the_matrices_keeps_its_line() => Refused.At(
        "a.json, line 8, stops[0].delivry",
        "did you mean",
        () => ProblemJsonReader.Read(Streamed(Text.Replace("delivery", "delivry"), buffer: 16)));

    [Theory]
    [InlineData("12.5", "-1")]
    [InlineData("12.5", "1e16")]
    [InlineData("12.5", "\"12\"")]
    [InlineData("12.5", "12.5, 1")]
    [InlineData("[null, 0]", "[0]")]
    [InlineData("[null, 0]", "[0, 0], [0, 0]")]
    [InlineData("[null, 0]", "7")]
    [InlineData("3.25", "1")]
    [InlineData("3.25", "3, 4")]
    [InlineData("1}]}", "1}]")]
    [InlineData("1}]}", "1}]} x")]
    public void A_fault_in_a_matrix_or_in_the_syntax_is_left_to_the_other_reader(string sound, string faulty) =>
        Assert.Null(Streamed(Text.Replace(sound, faulty), buffer: 16));

    [Fact]
    public void So_is_a_file_that_is_cut_off_anywhere() =>
        Assert.All(Enumerable.Range(1, Text.Length - 1), length => Assert.Null(Streamed(Text[..length], buffer: 16)));

    [Fact]
    public void A_large_file_takes_this_way_and_its_faults_are_still_placed()
    {
        using ScratchFolder folder = new();
        string padded = Text + new string(' ', 17 << 20);
        string sound = folder.Add("a.json", Encoding.UTF8.GetBytes(padded));
        string faulty = folder.Add("b.json", Encoding.UTF8.GetBytes(padded.Replace("12.5", "-1")));

        Assert.Equal(12.5, ProblemFile.Read(sound).Travel.Distance[0, 1]);
        Refused.At($"{faulty}, line 3, travel.distance[0][1]", "-1", () => ProblemFile.Read(faulty));
    }

    [Fact]
    public void Short_decimals_are_read_to_the_last_bit() =>
        Gen.Select(Gen.Long[0, 99_999_999_999_999], Gen.Int[1, 13]).Sample((digits, point) =>
        {
            string text = $"{digits:D14}".Insert(point, ".");
            return NumberParser.Parse(Encoding.UTF8.GetBytes(text))
                == double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
        });

    private static SourceText Streamed(string text, int buffer) =>
        MatrixExtractor.TryRead(new MemoryStream(Encoding.UTF8.GetBytes(text)), "a.json", smallestFile: 0, buffer);
}
