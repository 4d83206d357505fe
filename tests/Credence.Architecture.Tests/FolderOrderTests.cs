using System.Xml.Linq;
using Xunit.Abstractions;

namespace Credence.Architecture.Tests;

public class FolderOrderTests(ITestOutputHelper output)
{
    private static readonly string[] ProjectFiles = [.. FilesIn("src", "*.csproj"), .. FilesIn("bench", "*.csproj")];

    private static readonly Lazy<SourceCode> Checkout = new(() => new SourceCode(
        FilesIn("src", "*.cs").Concat(FilesIn("bench", "*.cs"))
            .Select(path => (path, File.ReadAllText(Repository.PathOf(path)))),
        [
            .. ProjectFiles.SelectMany(path => XDocument.Load(Repository.PathOf(path)).Descendants("Using"))
                .Select(import => (string)import.Attribute("Include"))
                .OfType<string>(),
        ]));

    public static TheoryData<string> Projects => [.. ProjectFiles.Select(path => path[..path.LastIndexOf('/')])];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Each_folder_uses_only_those_below_it(string project)
    {
        FolderGraph graph = Checkout.Value.FoldersOf(project);

        string[] cycle = graph.Cycle();
        Assert.True(cycle.Length == 0, $"The folders of {project} form a cycle:\n{string.Join('\n', cycle)}");
        Assert.NotEmpty(graph.Layers());
        graph.Layers().ForEach(layer => output.WriteLine(string.Join(", ", layer)));
    }

    [Theory]
    [InlineData("Top field;", "Top")]
    [InlineData("object Make() => new Top();", "Top")]
    [InlineData("int Read() => Top.Constant;", "Top")]
    [InlineData("int Call() => 1.Twice();", "Twice")]
    [InlineData("[Mark] int field;", "Mark")]
    public void A_cycle_is_named_with_the_code_that_makes_it(string member, string name) => Assert.Equal(
        [
            ". uses A (Top.cs names Middle)",
            "A uses A/B (Middle.cs names Bottom)",
            $"A/B uses . (Bottom.cs names {name})",
        ],
        ThreeFolders(member).Cycle());

    [Theory]
    [InlineData("/// <summary>See <see cref=\"Top\"/>.</summary>\nint field;")]
    [InlineData("int Top => 1; int Read() => Top;")]
    public void A_doc_comment_or_a_member_of_the_same_name_is_no_use(string member)
    {
        FolderGraph graph = ThreeFolders(member);

        Assert.Empty(graph.Cycle());
        Assert.Equal([["A/B"], ["A"], ["."]], graph.Layers());
    }

    private static FolderGraph ThreeFolders(string memberOfBottom) => new SourceCode(
    [
        ("p/Top.cs", "class Top : Middle { public const int Constant = 1; } class MarkAttribute : Attribute;"),
        ("p/Numbers.cs", "static class Numbers { public static int Twice(this int value) => 2 * value; }"),
        ("p/A/Middle.cs", "class Middle : Bottom;"),
        ("p/A/B/Bottom.cs", $"class Bottom {{\n{memberOfBottom} }}"),
    ]).FoldersOf("p");

    private static IEnumerable<string> FilesIn(string folder, string pattern) => Directory
        .EnumerateFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.PathOf(), path).Replace('\\', '/'))
        .Where(path => !path.Contains("/obj/") && !path.Contains("/bin/"))
        .Order(StringComparer.Ordinal);
}
