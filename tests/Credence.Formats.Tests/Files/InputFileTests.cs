using System.Globalization;
using System.Text;

namespace Credence.Formats.Tests;

public sealed class InputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Samples.ProblemNames), MemberType = typeof(Samples))]
    public void Encodings_marks_and_line_ends_make_no_difference(string sample)
    {
        string expected = ProblemFile.ToJson(ProblemFile.Parse(Samples.Problems[sample]));
        foreach (string encoding in new[] { "utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE" })
        {
            foreach ((string mark, string lineEnd) in new[] { ("", "\r\n"), ("\uFEFF", "\r"), ("\uFEFF", " \t\n\n") })
            {
                string text = mark + Samples.Problems[sample].ReplaceLineEndings(lineEnd);
                string path = folder.Add("problem", Encoding.GetEncoding(encoding).GetBytes(text));

                Assert.Equal(expected, ProblemFile.ToJson(ProblemFile.Read(path)));
            }
        }
    }

    [Fact]
    public void The_locale_makes_no_difference()
    {
        CultureInfo odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = odd;
        Problem problem = ProblemFile.Parse(Samples.ProblemJson);
        CheckedPlan plan = Checker.Check(problem, PlanFile.Parse(Samples.Sol, problem));

        Assert.Equal(Samples.ProblemJson, ProblemFile.ToJson(problem));
        Assert.Contains("Credibility: 0.5", Describe.AsSol(plan));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void An_error_names_the_file_the_line_and_the_path(string lineEnd)
    {
        string text = Samples.ProblemJson.With("\"service\": 5", "\"service\": -5").ReplaceLineEndings(lineEnd);
        string path = folder.Add("orders.json", Encoding.UTF8.GetBytes(text));

        Refused.At($"{path}, line 13, stops[0].service", "-5 is negative", () => ProblemFile.Read(path));
    }

    [Theory]
    [InlineData("", "", "nothing in it")]
    [InlineData("EFBBBF200A", "", "nothing in it")]
    [InlineData("89504E470D0A1A0A0000000D", "", "binary")]
    [InlineData("504B03041400", "", "a damaged workbook")]
    [InlineData("FFFE7B0020", "", "utf-16 text but is damaged")]
    [InlineData("7B0A22E922", ", line 2", "0xE9 is not UTF-8")]
    [InlineData("69642078200A", ", line 1", "\"id x\" is not the start of a problem")]
    public void A_file_that_is_no_problem_is_named_for_what_it_is(string hex, string line, string words)
    {
        string path = folder.Add("orders.json", Convert.FromHexString(hex));

        Refused.At(path + line, words, () => ProblemFile.Read(path));
    }

    [Theory]
    [InlineData("absent.json", "no such file")]
    [InlineData("absent/orders.json", "no such file")]
    [InlineData(".", "is a folder")]
    public void A_path_that_is_no_file_is_refused(string name, string words) =>
        Refused.At(folder.PathOf(name), words, () => ProblemFile.Read(folder.PathOf(name)));

    [Fact]
    public void An_empty_path_is_refused() => Refused.At("", "not a file name", () => ProblemFile.Read(""));

    [Theory]
    [InlineData(Samples.PlanJson)]
    [InlineData(Samples.Sol)]
    public void A_plan_is_not_taken_for_a_problem(string text) => Refused.Problem(text, "", "this is a plan");

    [Theory]
    [MemberData(nameof(Samples.ProblemNames), MemberType = typeof(Samples))]
    public void A_problem_is_not_taken_for_a_plan(string sample) =>
        Refused.At("", "this is a problem", () => PlanFile.Parse(Samples.Problems[sample], Defaults.Problem));
}
